package syntax

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestDecodeFindsEachEncoding(t *testing.T) {
	for _, text := range []string{"x", "x = '𐀀'\r\n", "-- " + strings.Repeat("平均値を求める", 40) + "\nx = 1\n"} {
		for _, order := range []byteOrder{nil, binary.LittleEndian, binary.BigEndian} {
			for _, want := range []Encoding{{order, false}, {order, true}} {
				got, encoding, err := Decode(want.Encode(text))
				if got != text || encoding != want || err != nil {
					t.Errorf("%q in %v: got %q in %v, %v", text, want, got, encoding, err)
				}
			}
		}
	}
}

func TestDecode(t *testing.T) {
	for data, want := range map[string]string{
		"":                              "",
		"\xEF\xBB\xBFx":                 "x",
		"\xFF\xFEx\x00\x00\xD8\x00\xDC": "x𐀀",
		"\xFE\xFF\x00x":                 "x",
		"-- caf\xE9\r":                  "-- caf\xE9\r",
		"x = 1\x00\ny = 2\n":            "x = 1\x00\ny = 2\n",
	} {
		if got, _, err := Decode([]byte(data)); got != want || err != nil {
			t.Errorf("Decode(%q) = %q, %v, want %q", data, got, err, want)
		}
	}
}

func TestDecodeNamesTheCause(t *testing.T) {
	for data, want := range map[string]string{
		"\xFF\xFEx\x00y":                "cut off",
		"x\x00 \x00=":                   "cut off",
		"\xFF\xFE\n\x00\x00\xD8":        "line 2 has only half",
		"\xFF\xFE\x00\xDCx\x00":         "line 1 has only half",
		"\xFF\xFE\x00\x00x\x00\x00\x00": "UTF-32",
	} {
		if _, _, err := Decode([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Decode(%q) gives the error %v, want one with %q", data, err, want)
		}
	}
}

func TestEncodeUndoesDecode(t *testing.T) {
	parts := []string{"\xFF\xFE", "\xFE\xFF", "\xEF\xBB\xBF", "\x00", "x", "x\x00", " ", "\xD8", "\xDC", "\xFD\xFF"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 20000 {
		var data []byte
		for range random.IntN(8) {
			data = append(data, parts[random.IntN(len(parts))]...)
		}
		if text, encoding, err := Decode(data); err == nil && !bytes.Equal(encoding.Encode(text), data) {
			t.Fatalf("%q comes back as %q", data, encoding.Encode(text))
		}
	}
}
