local M = {}

--- Starts the language server for each buffer of its file types.
--- @param options table|nil fields of an LSP configuration, such as `cmd`, `filetypes` and `settings`
function M.setup(options)
  require("sorrel.server").enable(options or {})
end

return M
