package suggest

import "testing"

func TestOnlyANearNameIsSuggested(t *testing.T) {
	for typed, want := range map[string]string{"Widht": "width", "lengt": "length", "slip": "slip_modulus", "x": "", "colour": "", "": ""} {
		if got := Closest(typed, []string{"b", "width", "length", "slip_modulus"}); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}
