# Theorems written by Harnack.
# `make` checks the library and each curve*.v, and prints the theorems and their assumptions.
# It needs Coq 8.16 and Bignums. `make -j4` checks four files at once.
COQC = coqc -noglob -R library Harnack
LIBRARY = $(patsubst %.v,%.vo,$(wildcard library/*.v))
CURVES = $(patsubst %.v,%.vo,$(wildcard curve*.v))
# The axioms of Coq's standard library that the proofs may use.
INTEGERS = PrimInt63\..*|Uint63\..*
REALS = ClassicalDedekindReals\..*|FunctionalExtensionality\.functional_extensionality_dep
LOGIC = Classical_Prop\.classic|classic|ClassicalEpsilon\.constructive_indefinite_description

all: library $(if $(CURVES),report)
library: $(LIBRARY)

# One file asks for all theorems, since Coq takes seconds to trace the library's assumptions.
report: $(CURVES)
	@{ echo 'From Harnack Require Import Main. Set Printing Width 100. Set Printing Depth 999999.'; \
	  for file in curve*.v; do echo "Require $${file%.v}. Check $${file%.v}.topology."; done; \
	  echo 'Definition theorems :='; \
	  for file in curve*.v; do echo "let _ := $${file%.v}.topology in"; done; \
	  echo 'tt. Print Assumptions theorems.'; } > Report.v
	@$(COQC) Report.v > report.txt
	@sed '/^Axioms:/,$$d; s/%nat//g; s/%bigZ//g; s/%Q//g' report.txt
	@sed '1,/^Axioms:/d; /^ /d; s/ .*//' report.txt | sort > axioms.txt
	@echo; echo 'Assumptions:'; fmt -w 100 axioms.txt
	@if grep -Evx '$(INTEGERS)|$(REALS)|$(LOGIC)' axioms.txt; then \
	  echo 'The lines above are no axioms of the standard library.' >&2; exit 1; fi
	@echo "Coq accepts each theorem, and assumes only axioms of its standard library."

$(CURVES): $(LIBRARY)
%.vo: %.v
	$(COQC) $<
.depend: $(LIBRARY:.vo=.v)
	@coqdep -R library Harnack $^ > $@
-include .depend

clean:
	rm -f .depend Report.v report.txt axioms.txt *.vo *.vo[sk] .*.aux
	rm -f library/*.vo library/*.vo[sk] library/.*.aux

.DELETE_ON_ERROR:
.PHONY: all library report clean
