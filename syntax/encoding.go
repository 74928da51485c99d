package syntax

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"
)

// An Encoding is the way a file stores its text. The zero value is plain UTF-8.
type Encoding struct {
	utf16  byteOrder // nil for UTF-8
	marked bool      // the file starts with a byte-order mark
}

type byteOrder interface {
	binary.ByteOrder
	binary.AppendByteOrder
}

const byteOrderMark = "\uFEFF"

// Decode returns the text in data, which is UTF-8 or UTF-16, with or without a
// byte-order mark. The mark is not part of the text. Line ends and bytes that
// are not UTF-8 are left as they are, so encoding.Encode(text) gives data back.
//
// The error is for bytes that cannot be text, and is worded for the user.
func Decode(data []byte) (text string, encoding Encoding, err error) {
	if bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")) || bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")) {
		return "", Encoding{}, errors.New("the file is in UTF-32; save it as UTF-8")
	}
	encoding = detectEncoding(data)
	data = data[len(encoding.Encode("")):]
	if encoding.utf16 == nil {
		return string(data), encoding, nil
	}
	text, err = decodeUTF16(data, encoding.utf16)
	return text, encoding, err
}

// Encode returns the bytes of a file that holds text.
func (e Encoding) Encode(text string) []byte {
	if e.marked {
		text = byteOrderMark + text
	}
	if e.utf16 == nil {
		return []byte(text)
	}
	data := make([]byte, 0, 2*len(text))
	for _, unit := range utf16.Encode([]rune(text)) {
		data = e.utf16.AppendUint16(data, unit)
	}
	return data
}

func detectEncoding(data []byte) Encoding {
	for _, order := range []byteOrder{nil, binary.LittleEndian, binary.BigEndian} {
		if marked := (Encoding{order, true}); bytes.HasPrefix(data, marked.Encode("")) {
			return marked
		}
	}
	if bytes.IndexByte(data, 0) < 0 {
		return Encoding{}
	}
	var best Encoding
	most := 0
	for _, order := range []byteOrder{binary.LittleEndian, binary.BigEndian} {
		if evidence := evidenceOfUTF16(data, order); evidence > most {
			best, most = Encoding{utf16: order}, evidence
		}
	}
	return best
}

// evidenceOfUTF16 counts the units that are ASCII characters, less those that
// hold a space or a line feed as one half. Source code in UTF-16 has many of the
// first kind; UTF-8 with a stray NUL has more of the second.
func evidenceOfUTF16(data []byte, order byteOrder) int {
	evidence := 0
	for ; len(data) >= 2; data = data[2:] {
		if unit := order.Uint16(data); 0 < unit && unit < utf8.RuneSelf {
			evidence++
		} else if bytes.ContainsAny(data[:2], " \n") {
			evidence--
		}
	}
	return evidence
}

func decodeUTF16(data []byte, order byteOrder) (string, error) {
	if len(data)%2 != 0 {
		return "", errors.New("the file is in UTF-16, but is cut off in the middle of a character")
	}
	text := make([]byte, 0, len(data)/2)
	for ; len(data) > 0; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) {
			second := utf8.RuneError
			if data = data[2:]; len(data) > 0 {
				second = rune(order.Uint16(data))
			}
			if r = utf16.DecodeRune(r, second); r == utf8.RuneError {
				line := NewLines(string(text)).Count()
				return "", fmt.Errorf("the file is in UTF-16, but line %d has only half of a character", line)
			}
		}
		text = utf8.AppendRune(text, r)
	}
	return string(text), nil
}
