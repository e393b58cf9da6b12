/* What etale.gp calls. */
#include "call.h"

FUNCTION(etversion, (), "", "the version of the library, as a string.") { return strtoGENstr(etale_version()); }

__attribute__((visibility("default"))) void etale_gp_load(void) {
    const long running = paricfg_version_code >> PARI_VERSION_SHIFT, built = PARI_VERSION_CODE >> PARI_VERSION_SHIFT;
    if (running != built)
        pari_err(e_MISC, "etale was built for PARI %ld.%ld, and this is %ld.%ld: build it again with PARI_DIR set",
                 built >> 8, built & 255, running >> 8, running & 255);
    /* Orders that are read from text use these, perhaps on a thread that may not create a variable. */
    fetch_user_var("t");
    fetch_user_var("a");
    install_functions();
}
