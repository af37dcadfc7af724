package opc

import (
	"net/url"
	"path"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// Link is a relationship from one part to another in the same container.
type Link struct {
	ID   string
	Kind string // the last word of its type, which strict and transitional files share
	Part string
}

func linksPart(owner string) string {
	dir, name := path.Split(owner)
	return dir + "_rels/" + name + ".rels"
}

// Links returns the relationships of a part, or of the container if owner is "".
func (p *Package) Links(owner string) ([]Link, error) {
	if !p.Has(linksPart(owner)) {
		return nil, nil
	}
	root, err := p.Tree(linksPart(owner))
	if err != nil {
		return nil, err
	}
	var links []Link
	for _, element := range root.All("Relationship") {
		if element.Get("TargetMode") != "External" {
			links = append(links, p.link(owner, element))
		}
	}
	return links, nil
}

func (p *Package) link(owner string, element *markup.Element) Link {
	target := strings.ReplaceAll(element.Get("Target"), `\`, "/")
	if !strings.HasPrefix(target, "/") {
		target = path.Join("/", path.Dir(owner), target)
	}
	target = path.Clean(target)[1:]
	if decoded, err := url.PathUnescape(target); err == nil && !p.Has(target) {
		target = decoded
	}
	return Link{ID: element.Get("Id"), Kind: path.Base(element.Get("Type")), Part: target}
}

// Find returns the part of the first link of a kind, or "".
func Find(links []Link, kind string) string {
	for _, link := range links {
		if link.Kind == kind {
			return link.Part
		}
	}
	return ""
}

// reach adds to found every part that can be reached from owner, without going on from those in stops.
func (p *Package) reach(owner string, stops map[string]bool, found map[string]string) error {
	links, err := p.Links(owner)
	if err != nil {
		return err
	}
	for _, link := range links {
		k := key(link.Part)
		if _, seen := found[k]; seen {
			continue
		}
		found[k] = link.Part
		if stops[k] {
			continue
		}
		if err := p.reach(link.Part, stops, found); err != nil {
			return err
		}
	}
	return nil
}

// relative spells the target of a link as Excel does.
func relative(owner, part string) string {
	up := ""
	for dir := path.Dir(owner); dir != "."; dir = path.Dir(dir) {
		if rest, ok := strings.CutPrefix(part, dir+"/"); ok {
			return up + rest
		}
		up += "../"
	}
	return up + part
}
