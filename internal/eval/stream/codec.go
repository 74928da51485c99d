package stream

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"unicode/utf16"
	"unicode/utf8"
)

// A codec is an encoding in use. The zero codec is UTF-8.
type codec struct {
	number int64 // as the library counts them
	// width is the size of a unit of UTF-16 or UTF-32, or 1 for single bytes, or 0 for UTF-8.
	width        int
	littleEndian bool
	truncates    bool // it writes the low byte of any character
	markToRead   bool // a byte-order mark may come next
	markToWrite  bool
}

const byteOrderMark = 0xFEFF

// codecs has each of the library's encodings, after that for bytes.
var codecs = []codec{
	{width: 1, truncates: true},
	{},
	{markToRead: true, markToWrite: true},
	{width: 2, markToRead: true, markToWrite: true},
	{width: 2, littleEndian: true},
	{width: 2},
	{width: 4, markToRead: true, markToWrite: true},
	{width: 4, littleEndian: true},
	{width: 4},
	{width: 1},
	{width: 1, truncates: true},
}

var (
	errBadCharacter = refusal{"invalid argument", "invalid character"}
	errBadBytes     = refusal{"invalid argument", "invalid byte sequence"}
)

func (k *codec) encode(w *bufio.Writer, c rune) error {
	if k.markToWrite {
		k.markToWrite = false
		if err := k.encode(w, byteOrderMark); err != nil {
			return err
		}
	}
	switch {
	case k.width == 0 && c < utf8.RuneSelf, k.width == 1 && (c <= 0xFF || k.truncates):
		return w.WriteByte(byte(c))
	case k.width == 1 || !utf8.ValidRune(c):
		return errBadCharacter
	case k.width == 0:
		_, err := w.WriteRune(c)
		return err
	case k.width == 2:
		return binary.Write(w, k.order(), utf16.AppendRune(nil, c))
	}
	return binary.Write(w, k.order(), c)
}

func (k *codec) order() binary.ByteOrder {
	if k.littleEndian {
		return binary.LittleEndian
	}
	return binary.BigEndian
}

// decode returns the character that starts so many bytes ahead, and its size. It waits for no further byte.
func (k *codec) decode(r *bufio.Reader, offset int) (c rune, size int, err error) {
	if k.markToRead {
		k.markToRead = false
		k.skipMark(r)
	}
	for size = max(k.width, 1); ; size += max(k.width, 1) {
		data, err := r.Peek(offset + size)
		if errors.Is(err, io.EOF) && len(data) > offset {
			err = errBadBytes
		}
		if err != nil {
			return 0, 0, err
		}
		if c, complete := k.character(data[offset:]); c < 0 {
			return 0, 0, errBadBytes
		} else if complete {
			return c, size, nil
		}
	}
}

// character reads all of some bytes. The character is -1 if they are not valid.
func (k *codec) character(data []byte) (c rune, complete bool) {
	switch k.width {
	case 0:
		if !utf8.FullRune(data) {
			return 0, false
		}
		if c, size := utf8.DecodeRune(data); c != utf8.RuneError || size > 1 {
			return c, true
		}
	case 1:
		return rune(data[0]), true
	case 2:
		if c = rune(k.order().Uint16(data)); len(data) == 2 {
			return c, !utf16.IsSurrogate(c)
		}
		if c = utf16.DecodeRune(c, rune(k.order().Uint16(data[2:]))); c != utf8.RuneError {
			return c, true
		}
	default:
		if c = rune(k.order().Uint32(data)); utf8.ValidRune(c) {
			return c, true
		}
	}
	return -1, true
}

func (k *codec) skipMark(r *bufio.Reader) {
	for _, k.littleEndian = range []bool{true, false} {
		if c, size, _ := k.decode(r, 0); c == byteOrderMark {
			_, _ = r.Discard(size) // they have been buffered
			return
		}
	}
}
