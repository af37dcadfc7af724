package audit_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/assure/signing/signingtest"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

func TestVerifySaysWhoFilled(t *testing.T) {
	first, second, unlisted := signingtest.NewKey(t), signingtest.NewKey(t), signingtest.NewKey(t)
	signers := writeFile(t, "signers", "first "+first.Line+"\nsecond "+second.Line+"\n")
	auditor := library.WithSigners(signers)
	path := filled(t, cases, host.FillOptions{Key: first.Path})
	if v := verify(t, path); !v.Verified || v.Filler.Signature != "unchecked" {
		t.Errorf("with no list of signers: %+v", v)
	}
	// The bundled clauses are drafts, which is one unmet demand in every case.
	for name, c := range map[string]struct {
		path, signature string
		names           []string
		unmet           int
	}{
		"as it was signed":    {path, "signed", []string{"first"}, 1},
		"refilled by another": {fill(t, path, host.FillOptions{Key: second.Path}), "signed", []string{"second"}, 2},
		"refilled unsigned":   {fill(t, path, host.FillOptions{}), "unsigned", nil, 2},
		"by an unlisted key":  {fill(t, path, host.FillOptions{Key: unlisted.Path}), "not-allowed", nil, 3},
	} {
		v := verifyWith(t, auditor, c.path, host.VerifyOptions{FilledBy: "first"})
		if v.Verified || v.Filler.Signature != c.signature || !slices.Equal(v.Filler.Names, c.names) || len(v.Unmet) != c.unmet {
			t.Errorf("%s: %+v", name, v)
		}
	}
}

func TestASignatureCoversInputsAndNames(t *testing.T) {
	key := signingtest.NewKey(t)
	signed := must(excelize.OpenFile(filled(t, cases, host.FillOptions{Key: key.Path})))
	defer signed.Close()
	rows := must(signed.GetRows(provenance.SheetName))
	for _, other := range []string{strings.Replace(cases, ",96", ",90", 1), strings.Replace(cases, "B,", "X,", 1)} {
		path := filled(t, other, host.FillOptions{Key: key.Path})
		rearrange(t, path, func(book *excelize.File) {
			for i, row := range rows {
				if row[0] != "inputs" && i > 0 {
					check(t, book.SetCellStr(provenance.SheetName, must(excelize.CoordinatesToCellName(2, i+1)), row[1]))
				}
			}
		})
		wantOne(t, path, "signature")
	}
}

func TestASignatureCannotBeTakenOff(t *testing.T) {
	path := filled(t, cases, host.FillOptions{Key: signingtest.NewKey(t).Path})
	rearrange(t, path, func(book *excelize.File) {
		check(t, book.RemoveRow(provenance.SheetName, len(must(book.GetRows(provenance.SheetName)))))
	})
	wantOne(t, path, "signature")
}

func TestACSVFileCannotBeSigned(t *testing.T) {
	in := writeFile(t, "cases.csv", cases)
	if _, err := library.Fill(t.Context(), in, in, host.FillOptions{Key: signingtest.NewKey(t).Path}); err == nil || !strings.Contains(err.Error(), "no record") {
		t.Error(err)
	}
}

func TestADraftDoesNotMeetADemandForApproval(t *testing.T) {
	path := filled(t, cases, host.FillOptions{})
	for _, options := range []host.VerifyOptions{{RequireApproved: true}, {RequireSigned: true}} {
		if v := verifyWith(t, library, path, options); v.Verified || len(v.Changes) > 0 || len(v.Unmet) != 1 {
			t.Errorf("%+v: %+v", options, v)
		}
	}
}
