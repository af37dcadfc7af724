package markup

import (
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
)

const maxElements = 1_000_000

// Element is a node of a small document that can be edited. What is not edited is written back as it was read.
type Element struct {
	Prefix, Name string
	Attrs        Attrs
	Children     []*Element
	lead         string // text and comments before the start tag
	trail        string // the same before the end tag
	endTag       string // empty for <name/>
	epilogue     string // after the root
}

// Parse reads a document and returns its root.
func Parse(text string) (*Element, error) {
	if err := CheckEncoding(text); err != nil {
		return nil, err
	}
	scanner := Scanner{Text: text}
	var open []*Element
	var tag Tag
	for range 2 * maxElements {
		from := scanner.At
		if err := scanner.Next(&tag); err != nil {
			return nil, err
		}
		var element *Element
		if tag.Closing {
			if len(open) == 0 {
				return nil, ErrMalformed
			}
			element = open[len(open)-1]
			open = open[:len(open)-1]
			if element.Name != tag.Name || element.Prefix != tag.Prefix {
				return nil, ErrMalformed
			}
			element.trail = text[from:tag.Start]
			element.endTag = text[tag.Start:tag.End]
		} else {
			element = &Element{Prefix: tag.Prefix, Name: tag.Name, Attrs: tag.Attrs, lead: text[from:tag.Start]}
			if len(open) > 0 {
				parent := open[len(open)-1]
				parent.Children = append(parent.Children, element)
			}
			if !tag.Empty {
				open = append(open, element)
			}
		}
		if len(open) > MaxDepth {
			return nil, ErrTooDeep
		}
		if len(open) == 0 {
			element.epilogue = text[tag.End:]
			return element, nil
		}
	}
	return nil, lang.Errorf("its XML has more than the limit of %d elements", maxElements)
}

// New returns an empty element with this one's prefix and the attributes given as name and value
// in turn. An attribute with an empty value is left out.
func (e *Element) New(name string, attrs ...string) *Element {
	made := &Element{Prefix: e.Prefix, Name: name}
	for i := 0; i+1 < len(attrs); i += 2 {
		if attrs[i+1] != "" {
			made.Set(attrs[i], attrs[i+1])
		}
	}
	return made
}

// Add appends a New child and returns it.
func (e *Element) Add(name string, attrs ...string) *Element {
	child := e.New(name, attrs...)
	e.Children = append(e.Children, child)
	return child
}

// Insert puts a child after the last one that the schema's order allows before it. Order lists
// the names of children, at least as far as this one's.
func (e *Element) Insert(child *Element, order []string) {
	earlier := order[:slices.Index(order, child.Name)+1]
	at := 0
	for i, sibling := range e.Children {
		if slices.Contains(earlier, sibling.Name) {
			at = i + 1
		}
	}
	e.Children = slices.Insert(e.Children, at, child)
}

// PlaceOf returns the index that the first child of a name has, or would have in the schema's order.
func (e *Element) PlaceOf(name string, order []string) int {
	earlier := order[:slices.Index(order, name)]
	at := 0
	for i, sibling := range e.Children {
		if sibling.Name == name {
			return i
		}
		if slices.Contains(earlier, sibling.Name) {
			at = i + 1
		}
	}
	return at
}

// Ensure returns the named child, which it inserts if there is none.
func (e *Element) Ensure(name string, order []string) *Element {
	child := e.Child(name)
	if child == nil {
		child = e.New(name)
		e.Insert(child, order)
	}
	return child
}

// Remove deletes the children that match.
func (e *Element) Remove(match func(*Element) bool) {
	e.Children = slices.DeleteFunc(e.Children, match)
}

// RemoveChild deletes one child.
func (e *Element) RemoveChild(child *Element) {
	e.Remove(func(other *Element) bool { return other == child })
}

// Child returns the first child of that name, or nil. A nil element has no children.
func (e *Element) Child(name string) *Element {
	if e != nil {
		for _, child := range e.Children {
			if child.Name == name {
				return child
			}
		}
	}
	return nil
}

// All returns the children of that name.
func (e *Element) All(name string) []*Element {
	if e == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(e.Children), func(child *Element) bool { return child.Name != name })
}

// Walk visits the element and all that is inside it.
func (e *Element) Walk(visit func(*Element)) {
	visit(e)
	for _, child := range e.Children {
		child.Walk(visit)
	}
}

// Get returns the value of an attribute, or "". A nil element has no attributes.
func (e *Element) Get(name string) string {
	if e == nil {
		return ""
	}
	return e.Attrs.Get(name)
}

// Int returns the value of a whole-number attribute, or 0.
func (e *Element) Int(name string) int {
	value, _ := strconv.ParseInt(e.Get(name), 10, 64)
	return int(value)
}

// Set gives an attribute a value.
func (e *Element) Set(name, value string) { e.Attrs = e.Attrs.With(name, value) }

// Text returns the characters in an element that has no children.
func (e *Element) Text() string {
	if e == nil {
		return ""
	}
	return Text(e.trail)
}

// SetText replaces the characters in an element that has no children.
func (e *Element) SetText(text string) { e.trail = string(AppendText(nil, text)) }

// String returns the XML. That of a root is the whole document.
func (e *Element) String() string { return e.lead + e.XML() + e.epilogue }

// XML returns the element from its start tag to its end tag.
func (e *Element) XML() string { return string(e.appendTo(nil)) }

func (e *Element) appendTo(dst []byte) []byte {
	dst = append(dst, '<')
	dst = append(dst, e.Prefix...)
	dst = append(dst, e.Name...)
	dst = append(dst, e.Attrs...)
	if e.endTag == "" && e.trail == "" && len(e.Children) == 0 {
		return append(dst, "/>"...)
	}
	dst = append(dst, '>')
	for _, child := range e.Children {
		dst = append(dst, child.lead...)
		dst = child.appendTo(dst)
	}
	dst = append(dst, e.trail...)
	if e.endTag != "" {
		return append(dst, e.endTag...)
	}
	return append(dst, "</"+e.Prefix+e.Name+">"...)
}

// Around returns the document before and after the children of one of this root's children,
// which must have none of its own.
func (e *Element) Around(child *Element) (before, after string) {
	const mark = "\x00here\x00" // XML cannot hold it
	kept := child.trail
	child.trail = mark
	before, after, _ = strings.Cut(e.String(), mark)
	child.trail = kept
	return before, after
}
