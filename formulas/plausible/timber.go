package plausible

import "github.com/kugi/kugi/host/unit"

// Modulus is Young's modulus of timber along the grain, mean or fifth-percentile.
//
//	Plausible: 2 GPa to 30 GPa
//	Basis: C16 has 5.4 GPa at the fifth percentile, and Kamiya's stiffest stud 16 GPa; dense hardwoods reach 24 GPa (recalled)
//	Title: the modulus of timber
//	Title-ja: 木材のヤング係数
//	Slip: MPa for GPa, GPa for MPa, or kgf/cm2 for MPa?
//	Slip-ja: MPa と GPa、kgf/cm2 と MPa の取り違えはありませんか
type Modulus = unit.Stress

// StabilityModulus is E_min of the NDS, adjusted for ASD or for LRFD.
//
//	Plausible: 0.7 GPa to 20 GPa
//	Basis: the examples of the NDS rules have 3.5 to 6 GPa; the tables run from about 1.2 to 9 GPa (recalled), and LRFD takes 1.5 times that
//	Title: the modulus for stability
//	Title-ja: 座屈計算用のヤング係数
//	Slip: psi for MPa, or ksi for psi?
//	Slip-ja: psi と MPa、ksi と psi の取り違えはありませんか
type StabilityModulus = unit.Stress

// ShearModulus is that of timber or plywood.
//
//	Plausible: 100 MPa to 3000 MPa
//	Basis: Kamiya's plywood has 270 to 360 MPa, and C30 750 MPa
//	Title: the shear modulus of timber
//	Title-ja: 木材のせん断弾性係数
//	Slip: MPa for GPa, GPa for MPa, or kgf/cm2 for MPa?
//	Slip-ja: MPa と GPa、kgf/cm2 と MPa の取り違えはありませんか
type ShearModulus = unit.Stress

// PanelModulus is Young's modulus of plywood or a board, in either direction.
//
//	Plausible: 0.2 GPa to 20 GPa
//	Basis: the sheets of Matsuo and Sawada have 2.5 to 11 GPa; thin plywood bent across its face grain has 0.3 GPa (recalled)
//	Title: the modulus of a wood-based panel
//	Title-ja: 木質面材のヤング係数
//	Slip: MPa for GPa, GPa for MPa, or kgf/cm2 for MPa?
//	Slip-ja: MPa と GPa、kgf/cm2 と MPa の取り違えはありませんか
type PanelModulus = unit.Stress

// CompressiveStrength is a characteristic or standard strength along the grain.
//
//	Plausible: 5 MPa to 80 MPa
//	Basis: Japan's graded timber has 9.6 to 44.4 MPa; beech LVL reaches 70 MPa (recalled)
//	Title: the compressive strength of timber
//	Title-ja: 木材の圧縮強度
//	Slip: kgf/cm2 or psi for MPa?
//	Slip-ja: kgf/cm2 や psi の値を MPa としていませんか
type CompressiveStrength = unit.Stress

// BendingStrength is a characteristic or standard strength.
//
//	Plausible: 7 MPa to 100 MPa
//	Basis: C16 has 16 MPa and softwood LVL 44 MPa; hardwoods reach 80 MPa (recalled)
//	Title: the bending strength of timber
//	Title-ja: 木材の曲げ強度
//	Slip: kgf/cm2 or psi for MPa?
//	Slip-ja: kgf/cm2 や psi の値を MPa としていませんか
type BendingStrength = unit.Stress

// AllowableStress is one along the grain, for service loads.
//
//	Plausible: 1 MPa to 35 MPa
//	Basis: Japan's factors make 2.5 MPa of its weakest timber when wet and long term, and 30 MPa of its strongest when short term
//	Title: the allowable stress of timber
//	Title-ja: 木材の許容応力度
//	Slip: kgf/cm2 or psi for MPa?
//	Slip-ja: kgf/cm2 や psi の値を MPa としていませんか
type AllowableStress = unit.Stress

// DesignStrength is one along the grain, in bending, tension or compression, with its factors.
//
//	Plausible: 1 MPa to 70 MPa
//	Basis: C16 in tension has 3.3 MPa under a permanent load in service class 3, and LVL in bending 40 MPa under an instantaneous one
//	Title: the design strength of timber
//	Title-ja: 木材の設計強度
//	Slip: kgf/cm2 or psi for MPa?
//	Slip-ja: kgf/cm2 や psi の値を MPa としていませんか
type DesignStrength = unit.Stress

// DesignShearStrength has its factors, and any for cracks.
//
//	Plausible: 0.3 MPa to 8 MPa
//	Basis: C16 has 0.8 MPa when cracked, permanent and in service class 3, and C30 3.4 MPa when instantaneous; a plywood web has about twice that (recalled)
//	Title: the design shear strength of timber
//	Title-ja: 木材の設計せん断強度
//	Slip: kgf/cm2 or psi for MPa?
//	Slip-ja: kgf/cm2 や psi の値を MPa としていませんか
type DesignShearStrength = unit.Stress

// StressLimit is anything from an allowable stress to the strength of clear timber.
//
//	Plausible: 1 MPa to 100 MPa
//	Basis: from the least allowable stress to the greatest bending strength above; Kamiya takes 29 MPa
//	Title: a limit on the stress in timber
//	Title-ja: 木材の応力度の上限
//	Slip: kgf/cm2 or psi for MPa?
//	Slip-ja: kgf/cm2 や psi の値を MPa としていませんか
type StressLimit = unit.Stress

// Density is that of timber or a panel, mean or characteristic.
//
//	Plausible: 200 kg/m3 to 1400 kg/m3
//	Basis: C16 has 310 kg/m3; hardboard has about 900 and cemented board 1300 (recalled)
//	Title: the density of timber and panels
//	Title-ja: 木材・木質面材の密度
//	Slip: a specific gravity, N/m3 or lb/ft3 for kg/m3?
//	Slip-ja: 比重や N/m3 の値を kg/m3 としていませんか
type Density = unit.Density

// Gravity is the specific gravity of timber.
//
//	Plausible: 0.2 to 1.3
//	Basis: the range of densities above, without cemented board
//	Title: the specific gravity of timber
//	Title-ja: 木材の比重
//	Slip: a misplaced decimal point, or a percentage?
//	Slip-ja: 小数点の位置の誤りや、百分率での入力はありませんか
type Gravity = unit.Ratio
