package opc

import (
	"bytes"
	"hash/crc32"

	"github.com/klauspost/compress/flate"
)

// Piece is a stretch of a part, deflated on its own so that pieces can be made on any core and joined.
type Piece struct {
	packed []byte
	size   uint64
	crc    uint32
}

// Packer makes pieces. The zero value is ready, and one goroutine may reuse it.
type Packer struct {
	deflater *flate.Writer
	buffer   bytes.Buffer
}

// Pack deflates data, which it does not keep.
func (p *Packer) Pack(data []byte) Piece {
	if len(data) == 0 {
		return Piece{}
	}
	// The level is valid and a bytes.Buffer takes every write, so none of this can fail.
	if p.deflater == nil {
		p.deflater, _ = flate.NewWriter(nil, flate.BestSpeed)
	}
	p.buffer.Reset()
	p.deflater.Reset(&p.buffer)
	_, _ = p.deflater.Write(data)
	_ = p.deflater.Flush() // ends on a byte boundary without ending the stream
	return Piece{packed: bytes.Clone(p.buffer.Bytes()), size: uint64(len(data)), crc: crc32.ChecksumIEEE(data)}
}

// lastBlock is an empty deflate block marked as the last.
var lastBlock = Piece{packed: []byte{0x03, 0x00}}

// joinCRC returns the checksum of two stretches from those of each: the first times x to the power
// of the second's length in bits, plus the second, modulo the CRC polynomial.
func joinCRC(first, second uint32, secondSize uint64) uint32 {
	const xToThe8 = 1 << (31 - 8) // bit 31 is the constant term
	for power := uint32(xToThe8); secondSize > 0; secondSize >>= 1 {
		if secondSize&1 == 1 {
			first = multiply(first, power)
		}
		power = multiply(power, power)
	}
	return first ^ second
}

// multiply returns the product of two polynomials, modulo the CRC polynomial.
func multiply(a, b uint32) (product uint32) {
	for ; a != 0; a <<= 1 {
		if a>>31 == 1 {
			product ^= b
		}
		overflows := b&1 == 1
		b >>= 1 // times x
		if overflows {
			b ^= crc32.IEEE
		}
	}
	return product
}
