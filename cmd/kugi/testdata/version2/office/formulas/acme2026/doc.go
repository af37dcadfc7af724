// An invented office standard for floor joists, for the tutorial.
//
//	Source: Office standard (2026)
package acme2026
