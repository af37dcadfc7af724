// Package layout tests that the repository is laid out as docs/architecture.md says. It holds only tests.
package layout
