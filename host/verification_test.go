package host_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/assure/signing/signingtest"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

func verifyBytes(t *testing.T, library *host.Library, book []byte, options host.VerifyOptions) (*host.Verification, error) {
	return library.VerifyReader(t.Context(), host.InFile{Name: "struts.xlsx", Reader: bytes.NewReader(book)}, options)
}

func withCell(t *testing.T, book []byte, at bind.Place, value xlsx.Value) []byte {
	path := writeFile(t, "struts.xlsx", string(book))
	edit(t, path, map[bind.Place]xlsx.Value{at: value})
	return must(os.ReadFile(path))
}

func TestAWorkbookIsFilledAndVerifiedWithNoFile(t *testing.T) {
	library := strutLibrary()
	withoutTemporaryFiles(t)
	book := must(fillStruts(t, library, strutCases, host.FillOptions{Rule: strut}))
	v := must(verifyBytes(t, library, book, host.VerifyOptions{}))
	if !v.OK() || v.Cases != 3 || v.Changed != 0 || v.Version != host.Version() || v.Clauses[0].Review != host.Draft {
		t.Errorf("%+v", v)
	}
	expectSame(t, v.Rules, []host.RuleComparison{{Rule: strut, Same: true}})

	stronger := must(host.OpenFS(strutFolder("f := 6 *", "f := 7 *")))
	expectSame(t, must(verifyBytes(t, stronger, book, host.VerifyOptions{})).Rules, []host.RuleComparison{{Rule: strut, Differing: []string{strut}}})
	for _, options := range []host.VerifyOptions{{RequireApproved: true}, {RequireSigned: true}} {
		if must(verifyBytes(t, library, book, options)).OK() {
			t.Errorf("a draft meets %+v", options)
		}
	}
}

func TestAVerificationNamesAChangedInput(t *testing.T) {
	library := strutLibrary()
	book := must(fillStruts(t, library, oneStrut, host.FillOptions{Rule: strut, Values: true}))
	book = withCell(t, book, place("Cases!D2"), xlsx.Value{Kind: xlsx.Number, Number: 50})
	v := must(verifyBytes(t, library, book, host.VerifyOptions{}))
	if v.OK() || v.Changed == 0 {
		t.Fatalf("%+v", v)
	}
	expectSame(t, v.Changes[0], host.Change{Kind: "input", Cell: "Cases!D2", Name: "load", Was: "45 kN", Now: "50 kN"})
}

func TestAFileWithNoSoundRecordIsAnErrorOfItsKind(t *testing.T) {
	library := strutLibrary()
	_, err := library.VerifyReader(t.Context(), host.InFile{Reader: strings.NewReader(oneStrut)}, host.VerifyOptions{})
	if !errors.Is(err, host.ErrNoRecord) || errors.Is(err, host.ErrDamagedRecord) {
		t.Fatal(err)
	}
	expectJapanese(t, err)
	if _, err := library.Verify(t.Context(), writeFile(t, "struts.csv", oneStrut), host.VerifyOptions{}); !errors.Is(err, host.ErrNoRecord) {
		t.Errorf("on disk: %v", err)
	}

	book := must(fillStruts(t, library, oneStrut, host.FillOptions{Rule: strut}))
	book = withCell(t, book, bind.Place{Sheet: provenance.SheetName, Row: 2, Col: 2}, xlsx.TextValue("edited"))
	_, err = verifyBytes(t, library, book, host.VerifyOptions{})
	if !errors.Is(err, host.ErrDamagedRecord) || errors.Is(err, host.ErrNoRecord) {
		t.Error(err)
	}
}

func TestAFillInMemoryCanBeSigned(t *testing.T) {
	key := signingtest.NewKey(t)
	dir := t.TempDir()
	check(t, os.CopyFS(dir, strutFolder()))
	check(t, os.WriteFile(filepath.Join(dir, "allowed_signers"), []byte("engineer "+key.Line), 0o644))
	library := must(host.Open(dir))
	must(library.Approve(t.Context(), strut, host.Decision{By: "engineer", Key: key.Path}))
	demands := host.VerifyOptions{FilledBy: "engineer", RequireSigned: true}

	signed := must(fillStruts(t, library, oneStrut, host.FillOptions{Rule: strut, Key: key.Path}))
	if v := must(verifyBytes(t, library, signed, demands)); !v.OK() || !v.Clauses[0].Signed {
		t.Error(text(v.Findings, nil))
	}
	unsigned := must(fillStruts(t, library, oneStrut, host.FillOptions{Rule: strut}))
	if must(verifyBytes(t, library, unsigned, demands)).OK() {
		t.Error("a fill that nobody signed counts as the engineer's")
	}
}
