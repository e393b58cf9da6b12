# The PARI/GP binding: a shared object that gp loads, and etale.gp, which holds its path.
# After `make`, $(BUILD)/gp/etale.gp works without installing.

GP_SOURCES := $(wildcard bindings/gp/glue/*.c bindings/gp/functions/*.c)
GP_GLUE := $(BUILD)/gp/etale-gp.so
GP_LIBDIR = $(LIBDIR)/etale
GP_DATADIR = $(DATADIR)/etale

.PHONY: gp install-gp uninstall-gp

gp: library $(GP_GLUE)
	sed 's|@GLUE@|$(abspath $(GP_GLUE))|' bindings/gp/etale.gp.in >'$(BUILD)/gp/etale.gp'

# PARI's symbols come from the gp that loads it. libetale is one folder up, built or installed.
$(GP_GLUE): $(GP_SOURCES) $(wildcard bindings/gp/glue/*.h) include/etale.h | $(BUILT)
	mkdir -p '$(BUILD)/gp'
	$(CC) -std=gnu11 $(CFLAGS) $(WARNINGS) -fPIC -shared -pthread -fvisibility=hidden \
	    -Iinclude -iquote bindings/gp/glue $(if $(PARI_DIR),-isystem '$(PARI_DIR)/include') $(GP_SOURCES) \
	    -L'$(BUILD)' -letale -Wl,-rpath,'$$ORIGIN/..' -Wl,-z,nodelete $(LDFLAGS) -o '$@'

install-gp: $(GP_GLUE)
	install -d '$(DESTDIR)$(GP_LIBDIR)' '$(DESTDIR)$(GP_DATADIR)'
	install -m 755 '$(GP_GLUE)' '$(DESTDIR)$(GP_LIBDIR)/etale-gp.so'
	sed 's|@GLUE@|$(abspath $(GP_LIBDIR))/etale-gp.so|' bindings/gp/etale.gp.in >'$(DESTDIR)$(GP_DATADIR)/etale.gp'
	chmod 644 '$(DESTDIR)$(GP_DATADIR)/etale.gp'

uninstall-gp:
	rm -f '$(DESTDIR)$(GP_LIBDIR)/etale-gp.so' '$(DESTDIR)$(GP_DATADIR)/etale.gp'
	for folder in '$(DESTDIR)$(GP_LIBDIR)' '$(DESTDIR)$(GP_DATADIR)'; do \
	    if [ -d "$$folder" ]; then rmdir --ignore-fail-on-non-empty "$$folder"; fi; done
