-- Run with the manual's page and an example as arguments. It loads the page's Lua, and prints what the server says.
local function main()
  local page = table.concat(vim.fn.readfile(vim.fn.argv(0)), '\n')
  assert(loadstring(page:match(vim.lsp.config and '```lua\n(.-)```' or '```lua\n.-```lua\n(.-)```')))()
  vim.cmd('next')
  assert(vim.wait(60000, function()
    local _, client = next(vim.lsp.buf_get_clients(0))
    return client and client.initialized
  end), 'the server did not start')

  local function ask(method, params)
    local _, answer = next(vim.lsp.buf_request_sync(0, method, params, 60000))
    return answer.result
  end
  local function say(text) io.stdout:write(text, '\n') end

  vim.fn.search('^degree \\zs321')
  say(ask('textDocument/hover', vim.lsp.util.make_position_params()).contents.value)
  local lenses = ask('textDocument/codeLens', { textDocument = vim.lsp.util.make_text_document_params() })
  for _, lens in ipairs(lenses) do say(lens.command.title) end
  vim.lsp.handlers['window/showMessage'] = function(_, params) say(params.message) end
  ask('workspace/executeCommand', lenses[2].command)
  say(vim.api.nvim_buf_get_name(0))
end

local ok, problem = pcall(main)
if not ok then io.stderr:write(problem, '\n') end
vim.cmd(ok and 'qall!' or 'cquit')
