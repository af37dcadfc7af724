// Package opc reads and rewrites the zip container of a workbook: its parts, their content types
// and the relationships between them.
package opc

import (
	"errors"
	"io"
	"path"
	"strings"

	"github.com/klauspost/compress/zip"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// Limits on a container. The first three are checked against the zip's directory before anything
// is unpacked, and a part that outgrows its entry there fails as it is read.
const (
	MaxParts    = 20_000
	MaxUnpacked = 16 << 30
	// MaxRatio applies to parts over 64 MB. Sheets of real data pack about 5 to 50 times.
	MaxRatio = 400
	// MaxWholePart applies to the parts that are read whole, such as the styles.
	MaxWholePart = 32 << 20

	ratioFrom = 64 << 20
)

// LimitError is the refusal of a file that may be sound but is too large.
type LimitError lang.Text

func (e LimitError) Error() string { return e.En }

// Unwrap returns the message in both languages.
func (e LimitError) Unwrap() error { return lang.Error(e) }

// Package is an open container. Part names have no leading slash, and match in any letter case.
type Package struct {
	files  []*zip.File
	byName map[string]*zip.File
}

// key gives every spelling of a part's name one form.
func key(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// Open reads the directory of a container and checks it against the limits.
func Open(from io.ReaderAt, size int64) (*Package, error) {
	archive, err := zip.NewReader(from, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked to disk
		return nil, lang.Errorf("its zip directory is missing, as after an unfinished download")
	}
	if len(archive.File) > MaxParts {
		return nil, LimitError(lang.Format("it has %d parts, over the limit of %d", len(archive.File), MaxParts))
	}
	p := &Package{files: archive.File, byName: map[string]*zip.File{}}
	var total uint64
	for _, file := range archive.File {
		unpacked := file.UncompressedSize64
		total += unpacked
		if unpacked > MaxUnpacked || total > MaxUnpacked {
			return nil, LimitError(lang.Format("it unpacks to more than the limit of %d GB", MaxUnpacked>>30))
		}
		if unpacked > ratioFrom && unpacked/MaxRatio > min(file.CompressedSize64, uint64(size)) {
			return nil, LimitError(lang.Format("its part %s unpacks to %d MB, over the limit of %d times its packed size", file.Name, unpacked>>20, MaxRatio))
		}
		if p.Has(file.Name) {
			return nil, lang.Errorf("it holds the part %s twice", file.Name)
		}
		p.byName[key(file.Name)] = file
	}
	return p, nil
}

// Has reports whether the part exists.
func (p *Package) Has(name string) bool { return p.byName[key(name)] != nil }

// IsSigned reports whether the container holds a digital signature.
func (p *Package) IsSigned() bool {
	for name := range p.byName {
		if path.Dir(name) == "_xmlsignatures" && path.Ext(name) == ".xml" {
			return true
		}
	}
	return false
}

// Size returns the unpacked size of a part, or 0.
func (p *Package) Size(name string) int64 {
	if file := p.byName[key(name)]; file != nil {
		return int64(file.UncompressedSize64)
	}
	return 0
}

// Stream opens a part for reading.
func (p *Package) Stream(name string) (io.ReadCloser, error) {
	if !p.Has(name) {
		return nil, lang.Errorf("its part %s is missing", name)
	}
	return p.byName[key(name)].Open()
}

// Read returns a whole part.
func (p *Package) Read(name string) (string, error) {
	if p.Size(name) > MaxWholePart {
		return "", LimitError(lang.Format("its part %s unpacks to more than the limit of %d MB", name, MaxWholePart>>20))
	}
	in, err := p.Stream(name)
	if err != nil {
		return "", err
	}
	defer in.Close()
	var text strings.Builder
	text.Grow(int(p.Size(name)))
	if _, err := io.Copy(&text, in); err != nil {
		return "", lang.Errorf("its part %s cannot be unpacked: %w", name, err)
	}
	return text.String(), nil
}

// Tree parses a whole part.
func (p *Package) Tree(name string) (*markup.Element, error) {
	text, err := p.Read(name)
	if err != nil {
		return nil, err
	}
	root, err := markup.Parse(text)
	if err != nil {
		return nil, lang.Errorf("part %s: %w", name, err)
	}
	return root, nil
}

// ContentType returns the type that the package declares for a part, or "".
func (p *Package) ContentType(name string) (kind string) {
	types, err := p.Tree(typesPart)
	if err != nil {
		return ""
	}
	for _, declared := range types.Children {
		if key(strings.TrimPrefix(declared.Get("PartName"), "/")) == key(name) {
			return declared.Get("ContentType")
		}
		if strings.EqualFold("."+declared.Get("Extension"), path.Ext(name)) {
			kind = declared.Get("ContentType")
		}
	}
	return kind
}
