// Package load reads scripts, and parses and type-checks them with no Go toolchain.
//
// A Tree is the files of a library: a user's folder laid over the bundled scripts, path by path.
// A Loader reads one folder of it when that is first asked for, in these steps:
//
//  1. Read the files, within the limits on their number and size.
//  2. Parse them. Refuse hidden characters, compiler directives, generics and very deep nesting.
//  3. Load the imports. Only other scripts, math and the host's unit, rule and solver are allowed.
//  4. Measure the constants and types as they would be if written out in full.
//  5. Type-check with go/types, and add a remedy to each of its messages.
//
// A script may come from someone else, inside a workbook. go/types can take unbounded time and memory on
// a few lines of hostile text, so steps 1, 2 and 4 refuse such text before go/types sees it.
//
// The packages that scripts import are loaded as text too (provided.go). Of math and of the solvers,
// scripts see only declarations.
//
// A mistake in a script is not a Go error. It is added to Package.Faults, where the later stages add theirs,
// so that an author sees all of them at once.
package load
