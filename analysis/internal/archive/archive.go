// Package archive writes graphs of objects as bytes, and reads them back with their sharing.
//
// One function describes each type for both directions: it hands a Stream a pointer to each field.
// An archive has volumes, and an object that an earlier volume has is written as a reference to there.
// The bytes are only ever read by the build that has them, so the format has no version.
package archive

import "encoding/binary"

// A Stream writes or reads one volume.
type Stream struct {
	volume string
	data   []byte // what has been written, or what is left to read

	// For writing.
	addresses map[any]address // of the objects in all volumes so far
	stringIDs map[string]int
	written   int

	// For reading.
	open    func(volume string) *Stream
	objects []any
	strings []string
}

type address struct {
	volume string
	index  int
}

// A Writer writes volumes, each of which may refer to those before it.
type Writer struct{ addresses map[any]address }

// Write returns the bytes of what describe hands to the stream.
func (w *Writer) Write(volume string, describe func(*Stream)) []byte {
	if w.addresses == nil {
		w.addresses = map[any]address{}
	}
	s := &Stream{volume: volume, addresses: w.addresses, stringIDs: map[string]int{}}
	describe(s)
	return s.data
}

// Read returns a stream that reads a volume. It calls open for another, which must have been read to its end.
func Read(volume string, data []byte, open func(volume string) *Stream) *Stream {
	const bytesPerObject = 10 // or a few more, as a rule
	return &Stream{volume: volume, data: data, open: open, objects: make([]any, 0, len(data)/bytesPerObject)}
}

// IsReading reports whether the stream fills in what it is handed.
func (s *Stream) IsReading() bool { return s.open != nil }

// Number describes a whole number.
func Number[N ~int | ~int8 | ~int32 | ~uint8 | ~uint32](s *Stream, n *N) {
	if !s.IsReading() {
		s.data = binary.AppendVarint(s.data, int64(*n))
		return
	}
	value, size := binary.Varint(s.data)
	*n, s.data = N(value), s.data[size:]
}

// Tag describes a number that the writer has worked out, and returns it.
func (s *Stream) Tag(tag int) int {
	Number(s, &tag)
	return tag
}

// Flag is Tag for a truth value.
func (s *Stream) Flag(flag bool) bool {
	if flag {
		return s.Tag(1) == 1
	}
	return s.Tag(0) == 1
}

// Bool describes a truth value.
func (s *Stream) Bool(b *bool) {
	if flag := s.Flag(*b); s.IsReading() {
		*b = flag
	}
}

// String describes a text. One that the volume has already takes only its index.
func (s *Stream) String(text *string) {
	if s.IsReading() {
		index := s.Tag(0)
		if index == len(s.strings) {
			size := s.Tag(0)
			s.strings, s.data = append(s.strings, string(s.data[:size])), s.data[size:]
		}
		*text = s.strings[index]
		return
	}
	if index, ok := s.stringIDs[*text]; ok {
		s.Tag(index)
		return
	}
	s.stringIDs[*text] = s.Tag(len(s.stringIDs))
	s.Tag(len(*text))
	s.data = append(s.data, *text...)
}

// List describes a slice, given how to describe an element.
func List[T any](s *Stream, list *[]T, describe func(*Stream, *T)) {
	if length := s.Tag(len(*list)); s.IsReading() && length > 0 {
		*list = make([]T, length)
	}
	for i := range *list {
		describe(s, &(*list)[i])
	}
}

// How a pointer is written.
const (
	nilPointer = iota
	newObject
	ownObject
	otherObject
)

// Pointer describes one, which may be nil. Its object is described the first time that it is met.
func Pointer[T any](s *Stream, pointer **T, describe func(*Stream, *T)) {
	if s.IsReading() {
		readPointer(s, pointer, describe)
		return
	}
	switch at, known := s.addresses[*pointer]; {
	case *pointer == nil:
		s.Tag(nilPointer)
	case !known:
		s.Tag(newObject)
		s.addresses[*pointer] = address{s.volume, s.written}
		s.written++
		describe(s, *pointer)
	case at.volume == s.volume:
		s.Tag(ownObject)
		s.Tag(at.index)
	default:
		s.Tag(otherObject)
		s.String(&at.volume)
		s.Tag(at.index)
	}
}

func readPointer[T any](s *Stream, pointer **T, describe func(*Stream, *T)) {
	switch s.Tag(0) {
	case newObject:
		*pointer = new(T)
		s.objects = append(s.objects, *pointer)
		describe(s, *pointer)
	case ownObject:
		*pointer = s.objects[s.Tag(0)].(*T)
	case otherObject:
		var volume string
		s.String(&volume)
		*pointer = s.open(volume).objects[s.Tag(0)].(*T)
	}
}
