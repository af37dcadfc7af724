package plausible

import "github.com/kugi/kugi/host/unit"

// MemberLength is a span, a buckling length or a bay.
//
//	Plausible: 50 mm to 100 m
//	Basis: no member is shorter than a small section is deep, and none is as long as 100 m
//	Title: the length of a member
//	Title-ja: 部材の長さ
//	Slip: metres for mm?
//	Slip-ja: m の値を mm としていませんか
type MemberLength = unit.Length

// SectionSize is the width or depth of a member, or of one of its layers.
//
//	Plausible: 5 mm to 3 m
//	Basis: from a thin plywood web to the deepest glulam beams, of about 2.5 m (recalled)
//	Title: a side of a section
//	Title-ja: 断面の寸法
//	Slip: cm or metres for mm, or mm for metres?
//	Slip-ja: mm と cm、m の取り違えはありませんか
type SectionSize = unit.Length

// PanelThickness is that of plywood or a board.
//
//	Plausible: 3 mm to 60 mm
//	Basis: the two papers on sheets have 5.4 to 15 mm; hardboard starts at about 3 mm, and plywood ends at about 50 mm (recalled)
//	Title: the thickness of a panel
//	Title-ja: 面材の厚さ
//	Slip: cm for mm, or mm for cm?
//	Slip-ja: mm と cm の取り違えはありませんか
type PanelThickness = unit.Length
