// Package example reads the worked examples that lie beside scripts, and runs them.
//
// An example gives inputs and expected values, with the source of those values. Load reads examples from
// their TOML files, and Run compares each expected value with the computed one. Unless an example gives
// a tolerance, it is half of the last digit written. A value that is known not to be reproduced is reported
// with its reason, and never counts as a pass. If it starts to agree, that is a failure, so the note cannot go stale.
//
// Examples show only that a rule is right where it was tried. Two more tools look further:
//
//   - Gaps lists the clauses and branches that no example reaches.
//   - Probe changes the examples' inputs, and warns where a rule could pass an unsafe member: if it is OK with a
//     modulus in the wrong unit, if more load makes it pass, or if leaving out an input does.
//
// Test does all of this for `kugi test`.
package example
