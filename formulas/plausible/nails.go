package plausible

import "github.com/kugi/kugi/host/unit"

// NailDiameter is that of the shank.
//
//	Plausible: 1 mm to 10 mm
//	Basis: JIS A 5508 runs from 1.5 to 5.2 mm, and Eurocode 5 to 8 mm
//	Title: the diameter of a nail
//	Title-ja: 釘径
//	Slip: cm or inches for mm?
//	Slip-ja: cm や inch と mm の取り違えはありませんか
type NailDiameter = unit.Length

// NailLength is the whole length.
//
//	Plausible: 15 mm to 320 mm
//	Basis: JIS A 5508 runs from 19 to 150 mm; spikes reach 300 mm (recalled)
//	Title: the length of a nail
//	Title-ja: 釘の長さ
//	Slip: cm or inches for mm?
//	Slip-ja: cm や inch と mm の取り違えはありませんか
type NailLength = unit.Length

// HeadDiameter is that of a nail's head.
//
//	Plausible: 2 mm to 25 mm
//	Basis: two to two and a half times the diameters above
//	Title: the diameter of a nail's head
//	Title-ja: 釘頭径
//	Slip: cm or inches for mm?
//	Slip-ja: cm や inch と mm の取り違えはありませんか
type HeadDiameter = unit.Length

// SteelStrength is the tensile or bending yield strength of a nail.
//
//	Plausible: 200 MPa to 2000 MPa
//	Basis: the NDS has 310 MPa for bolts and up to 690 MPa for common nails; hardened nails have about twice that (recalled)
//	Title: the strength of a nail's steel
//	Title-ja: 釘の鋼材の強度
//	Slip: kgf/cm2 or psi for MPa?
//	Slip-ja: kgf/cm2 や psi の値を MPa としていませんか
type SteelStrength = unit.Stress

// BearingStrength is that of wood under a nail.
//
//	Plausible: 5 MPa to 120 MPa
//	Basis: 16600 G^1.84 psi is 6 MPa at a specific gravity of 0.2, and 114 MPa at 1
//	Title: the bearing strength of wood
//	Title-ja: 木材の支圧強度
//	Slip: psi for MPa, or ksi for psi?
//	Slip-ja: psi と MPa、ksi と psi の取り違えはありませんか
type BearingStrength = unit.Stress

// SideBearingStrength is that of a side member, which may be a steel plate.
//
//	Plausible: 5 MPa to 700 MPa
//	Basis: from that of wood to the 600 MPa of A36 steel
//	Title: the bearing strength of wood or steel
//	Title-ja: 木材・鋼板の支圧強度
//	Slip: psi for MPa, or ksi for psi?
//	Slip-ja: psi と MPa、ksi と psi の取り違えはありませんか
type SideBearingStrength = unit.Stress

// WithdrawalStrength is declared for a profiled nail.
//
//	Plausible: 1 MPa to 20 MPa
//	Basis: eq. 8.25 of Eurocode 5 gives a smooth nail 2.5 MPa in C24; ringed nails have several times that (recalled)
//	Title: the withdrawal strength of a nail
//	Title-ja: 釘の引抜き強度
//	Slip: kgf/cm2 or psi for MPa?
//	Slip-ja: kgf/cm2 や psi の値を MPa としていませんか
type WithdrawalStrength = unit.Stress

// PullThroughStrength is declared for the head of a profiled nail.
//
//	Plausible: 3 MPa to 60 MPa
//	Basis: eq. 8.26 of Eurocode 5 gives 6.7 to 34 MPa for densities from 310 to 700 kg/m3
//	Title: the pull-through strength of a nail
//	Title-ja: 釘頭貫通強度
//	Slip: kgf/cm2 or psi for MPa?
//	Slip-ja: kgf/cm2 や psi の値を MPa としていませんか
type PullThroughStrength = unit.Stress

// NailCapacity is what one nail carries in shear, from an allowable load to the greatest in a test.
//
//	Plausible: 30 N to 6000 N
//	Basis: by eq. 8.6 of Eurocode 5, a 1.5 mm nail in C16 has a design capacity of about 80 N, and an 8 mm nail in C30 a characteristic one of about 5000 N
//	Title: the capacity of one nail
//	Title-ja: 釘1本の耐力
//	Slip: kN or kgf for N, or N for kN?
//	Slip-ja: N と kN、kgf の取り違えはありませんか
type NailCapacity = unit.Force

// LateralCoefficient is the load on a nail 1 inch thick, in the American method.
//
//	Plausible: 2 kN to 15 kN
//	Basis: the Wood Handbook has 1080 to 2040 lbf (recalled)
//	Title: the lateral load coefficient
//	Title-ja: せん断耐力係数
//	Slip: lbf or kgf for N?
//	Slip-ja: lbf や kgf の値を N としていませんか
type LateralCoefficient = unit.Force

// SlipModulus is that of one nail.
//
//	Plausible: 50 N/mm to 10000 N/mm
//	Basis: Table 7.1 of Eurocode 5 gives about 300 to 3500 N/mm, and 6400 for 8 mm in dense hardwood; Kamiya takes an initial 4900 N/mm
//	Title: the slip modulus of one nail
//	Title-ja: 釘1本のすべり係数
//	Slip: kN/mm or tf/cm for N/mm?
//	Slip-ja: kN/mm や tf/cm と N/mm の取り違えはありませんか
type SlipModulus = unit.ForcePerLength

// SlipScale is the slip by which an exponential load-slip law is scaled.
//
//	Plausible: 0.05 mm to 20 mm
//	Basis: Matsuo and Sawada take a mean of 1.8 mm
//	Title: the slip scale of a nail
//	Title-ja: 釘のすべりの基準値
//	Slip: cm or inches for mm?
//	Slip-ja: cm や inch と mm の取り違えはありませんか
type SlipScale = unit.Length

// ConnectionCapacity is that of one pack or pair of gussets.
//
//	Plausible: 0.5 kN to 450 kN
//	Basis: from four small nails to a glued pack of 300 by 600 mm at 2.5 MPa
//	Title: the capacity of a pack or gusset
//	Title-ja: つなぎ材の耐力
//	Slip: kN or kgf for N, or N for kN?
//	Slip-ja: N と kN、kgf の取り違えはありませんか
type ConnectionCapacity = unit.Force
