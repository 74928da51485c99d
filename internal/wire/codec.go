package wire

import (
	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// NewConn returns a connection that encodes the protocol's types, unions included.
// Unlike protocol.NewServer, it runs handlers one at a time, in wire order,
// until they call jsonrpc2.Async.
func NewConn(stream *Stream) jsonrpc2.Conn {
	return jsonrpc2.NewConn(stream, jsonrpc2.WithCodec(codec{}))
}

type codec struct{}

func (codec) Marshal(value any) ([]byte, error)      { return protocol.Marshal(value) }
func (codec) Unmarshal(data []byte, value any) error { return protocol.Unmarshal(data, value) }
