# Builds `leap` with make alone: `make`, or `make UPC=/path/to/upc`.
UPC ?= upc
CFLAGS ?= -O2 -Wall -Wextra

leap: main.c leap.h
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ main.c

# The depfile names all that the specification includes or loads, here calendars.up.
%.h: %.up
	$(UPC) -q $< -o $@ --depfile $@.d

-include leap.h.d

clean:
	rm -f leap leap.h leap.h.d

.PHONY: clean
