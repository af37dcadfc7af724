package textfile

import "testing"

func TestPlain(t *testing.T) {
	for saved, want := range map[string]string{
		"": "", "a": "a", "\ufeff釘\r\n": "釘\n", "\xff\xfe\xd8\x91\r\x00\n\x00": "釘\n", "\xfe\xff\x91\xd8": "釘",
		// Shift_JIS is left for the reader to refuse.
		"\x93\x42": "\x93\x42",
	} {
		if got := string(Plain([]byte(saved))); got != want {
			t.Errorf("%q became %q, want %q", saved, got, want)
		}
	}
}
