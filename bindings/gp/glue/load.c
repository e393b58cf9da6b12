/* What etale.gp calls. */
#include <string.h>

#include "call.h"

FUNCTION(etversion, (), "", "the version of the library, as a string.") { return strtoGENstr(etale_version()); }

__attribute__((visibility("default"))) void etale_gp_load(void) {
    const long running = paricfg_version_code >> PARI_VERSION_SHIFT, built = PARI_VERSION_CODE >> PARI_VERSION_SHIFT;
    if (running != built)
        pari_err(e_MISC, "etale was built for PARI %ld.%ld, and this is %ld.%ld: build it again with PARI_DIR set",
                 built >> 8, built & 255, running >> 8, running & 255);
    /* The two kernels store the words of an integer in opposite orders. */
    if (!strstr(paricfg_buildinfo, "GMP") != !strstr(PARIINFO, "GMP") || strcmp(paricfg_mt_engine, PARI_MT_ENGINE) != 0)
        pari_err(e_MISC, "etale was built for a PARI with another integer kernel or threading engine: build it again "
                         "with PARI_DIR set");
    /* Orders that are read from text use these, perhaps on a thread that may not create a variable. */
    fetch_user_var("t");
    fetch_user_var("a");
    install_functions();
}
