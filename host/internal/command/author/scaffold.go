package author

import (
	"bytes"
	"cmp"
	"context"
	"embed"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"text/template"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/declare"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/script/load"
)

//go:embed scaffold
var scaffold embed.FS

var newName = regexp.MustCompile(`^([a-z][a-z0-9]*)/([a-z][a-z0-9]*(?:-[a-z0-9]+)*)$`)

// taken are the names that a scaffold imports or declares, or that Go reads as something else.
var taken = strings.Fields("main init math unit rule solver plausible in out internal vendor testdata float64 string bool min max")

// New writes a clause, a rule and a worked example that pass as they stand, in the library's folder or the current one.
func New(ctx context.Context, l *library.Library, name string) (view.Written, error) {
	names, err := readName(name)
	if err != nil {
		return view.Written{}, err
	}
	dir := cmp.Or(l.Dir, ".")
	tree := l.Tree
	tree.User = os.DirFS(dir)
	var files []load.File
	for _, part := range partsToWrite(tree, names) {
		_, err := tree.Read(part.path)
		exists := err == nil
		isWrittenTwice := slices.ContainsFunc(files, func(f load.File) bool { return f.Path == part.path }) // As for a rule named doc.
		if exists || isWrittenTwice {
			return view.Written{}, lang.Errorf("%s exists already, here or among the bundled scripts: choose another name", filepath.Join(dir, part.path))
		}
		text, err := render(part.template, names)
		if err != nil {
			return view.Written{}, err
		}
		files = append(files, load.File{Path: part.path, Data: text})
	}
	written, err := writeFiles(ctx, l, dir, files)
	if err != nil {
		return view.Written{}, err
	}
	command := "kugi test " + name + " --rules " + dir
	return view.Written{Files: written, Next: lang.Format("Edit them, and run: %s", command)}, nil
}

// ruleNames are what the templates are filled in with.
type ruleNames struct{ Module, Source, Name, Function string }

// readName checks a new rule's name, such as acme2026/bearing-check, and makes its function's name from it.
func readName(name string) (ruleNames, error) {
	match := newName.FindStringSubmatch(name)
	if match == nil || token.IsKeyword(match[1]) || slices.Contains(taken, match[1]) {
		return ruleNames{}, lang.Errorf("%q cannot name a rule: write SOURCE/NAME in lower case, as in acme2026/bearing-check, with a source that is no word of Go's", name)
	}
	names := ruleNames{Module: load.Module, Source: match[1], Name: match[2]}
	for word := range strings.SplitSeq(names.Name, "-") {
		names.Function += strings.ToUpper(word[:1]) + word[1:]
	}
	if stem := declare.Kebab(names.Function); stem != names.Name {
		return ruleNames{}, lang.Errorf("%q cannot be told from the name of its function, %s: write %s/%s", name, names.Function, names.Source, stem)
	}
	return names, nil
}

// part is a file to write, and the name of its template.
type part struct{ path, template string }

func partsToWrite(tree load.Tree, names ruleNames) []part {
	formulas := load.Formulas + "/" + names.Source
	rules := load.Rules + "/" + names.Source
	parts := []part{
		{formulas + "/" + names.Name + ".go", "clause"},
		{rules + "/" + names.Name + ".go", "rule"},
		{rules + "/" + names.Name + ".toml", "examples"},
	}
	scripts, _ := tree.List(formulas, ".go") // A folder that cannot be read fails later, when it is written.
	isNewSource := len(scripts) == 0
	if isNewSource {
		parts = append(parts, part{path: formulas + "/doc.go", template: "source"})
	}
	return parts
}

func render(name string, names ruleNames) ([]byte, error) {
	parsed, err := template.ParseFS(scaffold, "scaffold/"+name+".txt")
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = parsed.Execute(&text, names)
	return text.Bytes(), err
}
