package audit_test

import (
	"bytes"
	"encoding/json"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/file/xlsx"
)

// With 100 kN on a column that carries 95.04 kN, NG follows from the load. Nothing explains another word.
func TestOnlyAResultThatTheNewInputsGiveIsSaidToFollow(t *testing.T) {
	for word, follows := range map[string]bool{"NG": true, "RANGE": false} {
		path := filled(t, cases, host.FillOptions{Values: true})
		status, _ := result(t, path, "status", 3)
		set(t, path, place("Cases!G3"), xlsx.NumberValue(100))
		set(t, path, status, xlsx.TextValue(word))

		var out bytes.Buffer
		check(t, must(library.Verify(t.Context(), path, host.VerifyOptions{})).Write(&out, host.Display{Format: "json"}))
		var v struct {
			Changes []struct {
				Now     string
				Follows bool `json:"follows_inputs"`
			}
		}
		check(t, json.Unmarshal(out.Bytes(), &v))
		if len(v.Changes) != 2 || v.Changes[1].Now != word || v.Changes[1].Follows != follows {
			t.Errorf("%s: %+v", word, v.Changes)
		}
	}
}

func TestAnInputThatWasEmptiedIsAChange(t *testing.T) {
	for _, cell := range []string{"Cases!G4", "Cases!B6"} { // A load that fails, and a width that could not be read.
		path := filled(t, cases, host.FillOptions{Values: true})
		set(t, path, place(cell), xlsx.Value{})
		if v := verify(t, path); v.Verified || v.Changes[0].Kind != "input" || v.Changes[0].Cell != cell {
			t.Errorf("%s: %+v", cell, v)
		}
	}
}

func TestAReferenceThatDidNotFollowAnInsertedColumnIsAChange(t *testing.T) {
	path := filled(t, cases, host.FillOptions{})
	at, before := result(t, path, "allowable_load", 3)
	rearrange(t, path, func(book *excelize.File) { check(t, book.InsertCols("Cases", "B", 1)) })
	at.Col++
	set(t, path, at, xlsx.NumberValue(before.Number).WithFormula(before.OwnFormula()))
	wantOne(t, path, "formula")
}
