-- Runs `sorrel lsp`. Imports resolve from each file's own folder, so one server serves every buffer.

local M = {}

M.defaults = {
  cmd = { "sorrel", "lsp" },
  filetypes = { "sorrel", "haskell", "lhaskell" },
  commands = {
    -- The lens on `main`. The command is a list, so no shell reads the file's name.
    ["sorrel.run"] = function(command, context)
      local executable = vim.lsp.get_client_by_id(context.client_id).config.cmd[1]
      vim.cmd("new")
      vim.fn.termopen({ executable, "run", vim.uri_to_fname(command.arguments[1].uri) })
    end,
  },
}

-- Before 0.11, Neovim leaves it to plugins to start a server and attach buffers.
local function attach_by_hand(config)
  local client
  local function attach(buffer)
    if not (client and vim.lsp.get_client_by_id(client)) then
      if type(config.cmd) == "table" and vim.fn.executable(config.cmd[1]) == 0 then
        vim.notify(("Sorrel: %s is not installed, or not on PATH"):format(config.cmd[1]), vim.log.levels.WARN)
        return
      end
      client = vim.lsp.start_client(config)
    end
    if client then
      vim.lsp.buf_attach_client(buffer, client)
    end
  end

  vim.api.nvim_create_autocmd("FileType", {
    group = vim.api.nvim_create_augroup("sorrel", {}),
    pattern = config.filetypes,
    callback = function(event)
      attach(event.buf)
    end,
  })
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and vim.tbl_contains(config.filetypes, vim.bo[buffer].filetype) then
      attach(buffer)
    end
  end
end

function M.enable(options)
  if vim.lsp.enable then
    vim.lsp.config("sorrel", options)
    vim.lsp.enable("sorrel")
  else
    attach_by_hand(vim.tbl_extend("force", { name = "sorrel" }, M.defaults, options))
  end
end

return M
