package server

import (
	"cmp"
	"context"
	"errors"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// Each command takes one argument.
const (
	applyEditCommand = "sorrel.applyEdit" // a workspace edit, which the client is then asked to make
	evaluateCommand  = "sorrel.evaluate"  // a lensKey, as for those below
	testLawCommand   = "sorrel.testLaw"
	runCommand       = "sorrel.run" // is the client's own, since only that has a terminal
)

var commands = map[string]requestHandler{
	applyEditCommand: request(func(ctx context.Context, v *view, edit *protocol.LSPAny) (any, error) {
		return nil, v.applyEdit(ctx, edit)
	}),
	evaluateCommand: request(evaluate),
	testLawCommand:  request(testLaw),
	runCommand: request(func(context.Context, *view, *lensKey) (any, error) {
		return nil, errors.New("this editor cannot start the program; use `sorrel run FILE` in a terminal")
	}),
}

func executeCommandProvider(c *client) protocol.ExecuteCommandOptions {
	options := protocol.ExecuteCommandOptions{Commands: []string{evaluateCommand, testLawCommand}}
	if c.needsCommands {
		options.Commands = append(options.Commands, applyEditCommand)
	}
	return options
}

func executeCommand(ctx context.Context, v *view, params *protocol.ExecuteCommandParams) (any, error) {
	if commands[params.Command] == nil || len(params.Arguments) != 1 {
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "there is no command %q that takes %d arguments", params.Command, len(params.Arguments))
	}
	return commands[params.Command](ctx, v, jsonrpc2.RawMessage(params.Arguments[0]))
}

func (v *view) applyEdit(ctx context.Context, edit any) error {
	var answer struct {
		Applied       *bool  `json:"applied"`
		FailureReason string `json:"failureReason"`
	}
	_, err := v.server.conn.Call(ctx, protocol.MethodWorkspaceApplyEdit, map[string]any{"edit": edit}, &answer)
	if err == nil && answer.Applied != nil && !*answer.Applied {
		return errors.New("the editor did not make the edit: " + cmp.Or(answer.FailureReason, "it gave no reason"))
	}
	return err
}
