# Theorems written by Harnack.
# `make` checks the library and each .v file beside it, and prints the theorems and their assumptions.
# It needs Coq 8.16 and Bignums. `make -j` checks several files at once.
COQC = coqc -noglob -R library Harnack
LIBRARY = $(wildcard library/*.v)
CURVES = $(wildcard *.v)

all: library $(CURVES:.v=.txt)
	@cat /dev/null $(CURVES:.v=.txt)
library: $(LIBRARY:.v=.vo)
clean:
	rm -f .depend $(foreach ending,.vo .vos .vok,$(LIBRARY:.v=$(ending)) $(CURVES:.v=$(ending)))
	rm -f $(CURVES:.v=.txt) .*.aux library/.*.aux

%.txt: %.v $(LIBRARY:.v=.vo)
	$(COQC) $< > $@
%.vo: %.v
	$(COQC) $<
.depend: $(LIBRARY)
	coqdep -R library Harnack $^ > $@
-include .depend

.DELETE_ON_ERROR:
.PHONY: all library clean
