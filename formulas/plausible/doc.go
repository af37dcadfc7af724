// The values that timber, panels and nails have. No standard gives these ranges. Each is set a little wider than the
// figures under its Basis, so that a real material lies inside it and the usual slips of unit fall outside.
// A figure marked "recalled" was not confirmed in a source.
//
//	Source: Plausible values
//	Source-ja: 妥当な値の範囲
package plausible
