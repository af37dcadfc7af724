package lang

import (
	"errors"
	"fmt"
	"io/fs"
	"testing"
)

func TestAnErrorKeepsBothLanguagesAndItsCause(t *testing.T) {
	inner := Errorf("%s is missing: %w", "%sがありません: %w", Text{En: "the width", Ja: "幅"}, fs.ErrNotExist)
	outer := fmt.Errorf("a.xlsx: %w", Errorf("row %d: %w", "%d 行目: %w", 3, inner))
	want := Text{En: "a.xlsx: row 3: the width is missing: file does not exist", Ja: "a.xlsx: 3 行目: 幅がありません: file does not exist"}
	if got := Explain(outer); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if !errors.Is(outer, fs.ErrNotExist) {
		t.Error("the cause is lost")
	}
}
