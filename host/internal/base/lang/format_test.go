package lang

import (
	"errors"
	"fmt"
	"io/fs"
	"testing"
)

func TestAnErrorKeepsBothLanguagesAndItsCause(t *testing.T) {
	inner := Errorf("the map cannot be read: %w: correct --map", fs.ErrNotExist)
	outer := fmt.Errorf("a.xlsx: %w", Errorf("%s, row %d: %w", Text{En: "the sheet", Ja: "シート"}, 3000, inner))
	want := Text{
		En: "a.xlsx: the sheet, row 3000: the map cannot be read: file does not exist: correct --map",
		Ja: "a.xlsx: シート の 3000 行目: マップを読めません: file does not exist。--map の指定を確認してください",
	}
	if got := Explain(outer); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if !errors.Is(outer, fs.ErrNotExist) {
		t.Error("the cause is lost")
	}
}
