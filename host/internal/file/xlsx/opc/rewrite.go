package opc

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/klauspost/compress/zip"

	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

const typesPart = "[Content_Types].xml"

// Rewrite writes a changed copy of a Package. Streamed parts come first and the others follow in
// order of name, so that rewriting a rewritten file in the same way gives the same bytes.
type Rewrite struct {
	from     *Package
	out      *zip.Writer
	packer   Packer
	streamed map[string]bool
	removed  map[string]bool
	whole    map[string]*wholePart
	added    []addedPart
}

type addedPart struct{ name, contentType string }

type wholePart struct {
	name string
	text string          // as it was read, or as it is to be written if there is no tree
	tree *markup.Element // being edited
}

// Rewrite starts a copy.
func (p *Package) Rewrite(to io.Writer) *Rewrite {
	return &Rewrite{from: p, out: zip.NewWriter(to),
		streamed: map[string]bool{}, removed: map[string]bool{}, whole: map[string]*wholePart{}}
}

func (r *Rewrite) has(name string) bool {
	k := key(name)
	return r.streamed[k] || r.whole[k] != nil || r.from.Has(name) && !r.removed[k]
}

// NewPart reserves the first free name that a pattern with one %d gives.
func (r *Rewrite) NewPart(pattern, contentType string) string {
	for n := 1; ; n++ {
		if name := fmt.Sprintf(pattern, n); !r.has(name) {
			r.Add(name, contentType, "")
			return name
		}
	}
}

// Add declares a new part with its content type.
func (r *Rewrite) Add(name, contentType, text string) {
	r.added = append(r.added, addedPart{name: name, contentType: contentType})
	r.Put(name, text)
}

// Put gives a part its whole text.
func (r *Rewrite) Put(name, text string) { r.whole[key(name)] = &wholePart{name: name, text: text} }

// Edit returns the tree of a part. If it ends as it began, the part is copied as it is.
func (r *Rewrite) Edit(name string) (*markup.Element, error) {
	if part := r.whole[key(name)]; part != nil && part.tree != nil {
		return part.tree, nil
	}
	tree, err := r.from.Tree(name)
	if err != nil {
		return nil, err
	}
	r.whole[key(name)] = &wholePart{name: name, text: tree.String(), tree: tree}
	return tree, nil
}

func (r *Rewrite) editLinks(owner string) (*markup.Element, error) {
	name := linksPart(owner)
	if r.has(name) {
		return r.Edit(name)
	}
	tree, err := markup.Parse(markup.Header + `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>`)
	r.whole[key(name)] = &wholePart{name: name, tree: tree}
	return tree, err
}

// Link adds a relationship and returns its id.
func (r *Rewrite) Link(owner, linkType, part string) (string, error) {
	links, err := r.editLinks(owner)
	if err != nil {
		return "", err
	}
	for n := len(links.Children) + 1; ; n++ {
		id := "rId" + strconv.Itoa(n)
		if !slices.ContainsFunc(links.Children, func(link *markup.Element) bool { return link.Get("Id") == id }) {
			links.Add("Relationship", "Id", id, "Type", linkType, "Target", relative(owner, part))
			return id, nil
		}
	}
}

// Remove deletes a part and owner's relationship to it.
func (r *Rewrite) Remove(owner, part string) error {
	links, err := r.editLinks(owner)
	if err != nil {
		return err
	}
	links.Remove(func(link *markup.Element) bool { return key(r.from.link(owner, link).Part) == key(part) })
	r.removed[key(part)] = true
	return nil
}

// Detach deletes the relationships of the owners, and the parts that only they lead to.
func (r *Rewrite) Detach(owners []string) error {
	stops := map[string]bool{}
	theirs := map[string]string{} // the parts that the owners lead to
	for _, owner := range owners {
		stops[key(owner)] = true
		r.removed[key(linksPart(owner))] = true
		if err := r.from.reach(owner, nil, theirs); err != nil {
			return err
		}
	}
	if len(theirs) == 0 {
		return nil
	}
	others := map[string]string{} // the parts that can be reached without them
	if err := r.from.reach("", stops, others); err != nil {
		return err
	}
	for k, part := range theirs {
		if _, needed := others[k]; !needed {
			r.removed[k] = true
			r.removed[key(linksPart(part))] = true
		}
	}
	return nil
}

// Close writes every part that was not streamed, and the zip's directory.
func (r *Rewrite) Close() error {
	if err := r.updateTypes(); err != nil {
		return err
	}
	keys := slices.AppendSeq(slices.Collect(maps.Keys(r.from.byName)), maps.Keys(r.whole))
	slices.Sort(keys)
	for _, k := range slices.Compact(keys) {
		if r.streamed[k] || !r.has(k) {
			continue
		}
		if err := r.writePart(k); err != nil {
			return err
		}
	}
	return r.out.Close()
}

func (r *Rewrite) writePart(k string) error {
	part := r.whole[k]
	switch {
	case part != nil && part.tree == nil:
		return r.writeWhole(part.name, part.text)
	case part != nil && part.tree.String() != part.text:
		return r.writeWhole(part.name, part.tree.String())
	}
	return r.copyRaw(r.from.byName[k])
}

// updateTypes keeps the list of content types in step with the parts.
func (r *Rewrite) updateTypes() error {
	types, err := r.Edit(typesPart)
	if err != nil {
		return err
	}
	types.Remove(func(entry *markup.Element) bool {
		name := entry.Get("PartName")
		return r.removed[key(name)] && !r.has(name)
	})
	for _, added := range r.added {
		at := slices.IndexFunc(types.Children, func(entry *markup.Element) bool { return key(entry.Get("PartName")) == key(added.name) })
		if at < 0 {
			types.Add("Override", "PartName", "/"+added.name, "ContentType", added.contentType)
		} else {
			types.Children[at].Set("ContentType", added.contentType)
		}
	}
	return nil
}
