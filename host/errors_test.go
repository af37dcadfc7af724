package host_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"unicode"

	"github.com/kugi/kugi/host"
)

func errorOf[T any](_ T, err error) error { return err }

func expectJapanese(t *testing.T, err error) {
	t.Helper()
	message := host.Display{Lang: "ja"}.Message(err)
	if !strings.ContainsFunc(message, func(r rune) bool { return unicode.Is(unicode.Hiragana, r) }) {
		t.Errorf("%q has no Japanese", message)
	}
}

func TestErrorsHaveOneKindAndBothLanguages(t *testing.T) {
	ctx := t.Context()
	library := strutLibrary()
	misspelt := strutCase("lode", "1 kN")
	kinds := map[error][]error{
		host.ErrUnknownRule: {
			errorOf(library.Run(ctx, "trial/strutt", nil)),
			errorOf(library.RunAll(ctx, "strut", nil)),
			errorOf(library.Inputs("")),
			errorOf(library.Template(ctx, "sawada1980.BearingConstant", "unwritten.xlsx", host.TemplateOptions{})),
			errorOf(fillStruts(t, library, strutCases, host.FillOptions{Rule: "trial/strutt"})),
		},
		host.ErrUnknownInput: {
			errorOf(library.Run(ctx, strut, misspelt)),
			errorOf(library.RunAll(ctx, strut, []map[string]string{strutCase(), misspelt})),
			errorOf(library.Search(ctx, strut, host.SizeOptions{Inputs: misspelt, Vary: []string{"pieces=1,2"}})),
			errorOf(library.Search(ctx, strut, host.SizeOptions{Vary: []string{"lode=1,2kN"}})),
		},
		host.ErrNotApproved: {errorOf(fillStruts(t, library, strutCases, host.FillOptions{Rule: strut, RequireApproved: true}))},
		fs.ErrNotExist: {
			errorOf(host.Open(filepath.Join(t.TempDir(), "absent"))),
			errorOf(host.OpenFS(os.DirFS(filepath.Join(t.TempDir(), "absent")))),
		},
	}
	for kind, errs := range kinds {
		for _, err := range errs {
			for other := range kinds {
				if want := errors.Is(other, kind); errors.Is(err, other) != want {
					t.Errorf("errors.Is(%q, %q) is not %v", err, other, want)
				}
			}
			expectJapanese(t, err)
		}
	}
}

func TestRunAllNamesTheFirstCaseWithAnUnknownInput(t *testing.T) {
	_, err := strutLibrary().RunAll(t.Context(), strut, []map[string]string{strutCase(), strutCase("lode", "1 kN"), strutCase("x", "1")})
	if err == nil || !strings.HasPrefix(err.Error(), "cases[1]: ") {
		t.Error(err)
	}
}

func TestAFaultyScriptGivesItsPositions(t *testing.T) {
	library := must(host.OpenFS(strutFolder("A := in.Width * in.Depth", "A := in.Width * height")))
	want := host.Position{File: "rules/trial/strut.go", Line: lineOfStrut("A := "), Column: len("\tA := in.Width * ") + 1}
	for _, err := range []error{
		errorOf(library.Run(t.Context(), strut, nil)),
		errorOf(library.Inputs(strut)),
		errorOf(library.Show(strut)),
		errorOf(library.Search(t.Context(), strut, strutDepths("1 kN"))),
		errorOf(library.Template(t.Context(), strut, "unwritten.xlsx", host.TemplateOptions{})),
		errorOf(fillStruts(t, library, strutCases, host.FillOptions{Rule: strut})),
	} {
		faulty, is := errors.AsType[*host.ScriptError](err)
		if !is {
			t.Fatalf("%v is no ScriptError", err)
		}
		fault := faulty.Faults[0]
		if fault.Position != want || !strings.Contains(fault.Message, "height") || !strings.Contains(err.Error(), want.String()) {
			t.Errorf("%v: %+v", err, fault)
		}
	}
}

func TestOpenFSRefusesAFolderWhoseScriptsWouldNotBeRead(t *testing.T) {
	_, err := host.OpenFS(fstest.MapFS{"office/rules/trial/strut.go": {}})
	if err == nil || !strings.Contains(err.Error(), "office/rules/trial/strut.go") {
		t.Fatal(err)
	}
	expectJapanese(t, err)
}

func TestOpenFSReadsTheLedgerAndWritesNothing(t *testing.T) {
	dir := t.TempDir()
	check(t, os.CopyFS(dir, strutFolder()))
	library := must(host.OpenFS(os.DirFS(dir)))
	result := must(library.Run(t.Context(), strut, strutCase()))
	expectSame(t, must(result.Clauses())[0].Review, host.Draft)

	onDisk := must(host.Open(dir))
	must(onDisk.Approve(t.Context(), strut, host.Decision{By: "reviewer"}))
	if clause := must(result.Clauses())[0]; clause.Name != strut || clause.Review != host.Approved || clause.By != "reviewer" || clause.Signed {
		t.Errorf("%+v", clause)
	}
	must(onDisk.Revoke(t.Context(), strut, host.Decision{By: "reviewer"}))
	expectSame(t, must(result.Clauses())[0].Review, host.Revoked)

	t.Chdir(t.TempDir())
	if errorOf(library.New(t.Context(), "trial/other")) == nil || errorOf(library.Approve(t.Context(), strut, host.Decision{By: "reviewer"})) == nil {
		t.Error("a library with no folder on disk was written to")
	}
}

func TestOpenFSDoesNotPassOverAllowedSigners(t *testing.T) {
	folder := strutFolder()
	folder["allowed_signers"] = &fstest.MapFile{}
	library := must(host.OpenFS(folder))
	if _, err := library.Show(strut); err == nil || !strings.Contains(err.Error(), "WithSigners") {
		t.Error(err)
	}
	must(library.WithSigners(writeFile(t, "signers", "")).Show(strut))
}
