package opc

import (
	"io"
	"testing"
)

func TestAPartPasses4GBOnlyIfThatWasAnnounced(t *testing.T) {
	for _, announced := range []bool{true, false} {
		entry, err := (&Package{}).Rewrite(io.Discard).Stream("sheet.xml", announced)
		if err != nil {
			t.Fatal(err)
		}
		if err := entry.Write(Piece{size: 3 << 30}); err != nil {
			t.Fatal(err)
		}
		if err := entry.Write(Piece{size: 1 << 30}); (err == nil) != announced {
			t.Errorf("announced is %v, and the error is %v", announced, err)
		}
	}
}
