-- Coroutines. One that was cut off has lost its hook, so it must never be closed: its __close handlers would run free.
local host = ...
local charge, was_cut_off, bad_argument = host.charge, host.was_cut_off, host.bad_argument
local error, type, resume, status = error, type, coroutine.resume, coroutine.status
local native = { create = coroutine.create, close = coroutine.close }

-- A new thread's first instructions would otherwise be free, since it may end before its hook first fires.
local THREAD_COST = 127

function coroutine.create(...)
  charge(THREAD_COST)
  return native.create(...)
end

function coroutine.close(thread)
  if was_cut_off(thread) then return false, "the script was stopped" end
  return native.close(thread)
end
local create, close = coroutine.create, coroutine.close

local function pass_on(thread, ok, ...)
  if ok then return ... end
  local problem = ...
  if status(thread) == "dead" then
    local closed, closing_problem = close(thread)
    if not closed then problem = closing_problem end
  end
  error(problem, 0)
end

function coroutine.wrap(body)
  if type(body) ~= "function" then bad_argument(1, "wrap", "function expected, got " .. type(body)) end
  local thread = create(body)
  return function(...) return pass_on(thread, resume(thread, ...)) end
end
