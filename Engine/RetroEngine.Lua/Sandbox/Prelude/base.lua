-- The basic functions. Every prelude file takes what it uses into locals first, because scripts may change the globals.
local host = ...
local charge, may_run, address, raw_metatable = host.charge, host.may_run, host.address, host.raw_metatable
local error, next, rawget, select, type = error, next, rawget, select, type
local concat, find, format, sub = table.concat, string.find, string.format, string.sub
local native = { pairs = pairs, tonumber = tonumber, tostring = tostring, xpcall = xpcall, load = load }

local MAX_SOURCE_BYTES = 1024 * 1024
local MAX_NAME_BYTES = 200
local LOAD_COST = 200
local COMPILED_BYTE_COST = 4
local NUMBER_TEXT_COST = 20

dofile, loadfile, string.dump = nil, nil, nil

host.raise_on_close = { __close = function(box) error(box[1], 0) end }

-- Raises the error that a standard function would, on behalf of the function that calls this one.
function host.bad_argument(number, name, problem)
  error(format("bad argument #%d to '%s' (%s)", number, name, problem), 3)
end
local bad_argument = host.bad_argument

-- Shows an object by the part of its address that is the same in every run, and NaN without its sign.
function tostring(...)
  local value = ...
  local kind = type(value)
  if kind == "number" then
    charge(NUMBER_TEXT_COST)
    return value ~= value and "nan" or native.tostring(value)
  elseif kind == "string" or kind == "boolean" or kind == "nil" then
    return native.tostring(...)
  end
  local metatable = raw_metatable(value)
  if metatable and rawget(metatable, "__tostring") ~= nil then
    return native.tostring(value)
  end
  local name = metatable and rawget(metatable, "__name")
  return format("%s: 0x%08x", type(name) == "string" and name or kind, address(value))
end
local tostring = tostring

function host.describe_error(value)
  local metatable = raw_metatable(value)
  if type(value) == "number" or (metatable and rawget(metatable, "__tostring")) then
    return tostring(value)
  end
  return format("raised a %s value as an error", type(value))
end

function tonumber(...)
  local value = ...
  if type(value) == "string" then charge(#value) end
  return native.tonumber(...)
end

function print(...)
  local parts = { ... }
  for i = 1, select("#", ...) do parts[i] = tostring(parts[i]) end
  host.write_line(concat(parts, "\t"))
end

-- The iterators are closures for the reason that globals.lua gives.
local next_closure, next_item = host.to_closure(next), host.to_closure((ipairs({})))
_G.next = next_closure

function pairs(...)
  local step, state, first = native.pairs(...)
  return step == next and next_closure or step, state, first
end

function ipairs(list)
  if list == nil then bad_argument(1, "ipairs", "table expected, got nil") end
  return next_item, list, 0
end

-- Lua runs the handler of the error that stops a script with the hook switched off, so a stopped script's is skipped.
function xpcall(body, handler, ...)
  if type(handler) ~= "function" then bad_argument(2, "xpcall", "function expected, got " .. type(handler)) end
  return native.xpcall(body, function(problem)
    if may_run() then return handler(problem) end
  end, ...)
end

local pcall = pcall

local function read_pieces(reader)
  local pieces = {}
  for piece in reader do
    if piece == "" then break end
    pieces[#pieces + 1] = piece
  end
  return concat(pieces)
end

local function compile(source, name, globals)
  local chunk, problem = native.load(source, name, "t", globals)
  if not chunk or not find(source, "^", 1, true) then return chunk, problem end
  charge(2 * COMPILED_BYTE_COST * #source)
  return native.load(host.rewrite_powers(source), name, "t", globals)
end

-- Makes a load() that takes only source text, and gives it these globals unless it is told otherwise.
function host.new_load(own_globals)
  return function(source, name, mode, ...)
    if type(source) == "function" then
      local ok
      ok, source = pcall(read_pieces, source)
      if not ok then return nil, source end
      name = name or "=(load)"
    end
    if type(source) ~= "string" then bad_argument(1, "load", "string expected, got " .. type(source)) end
    if #source > MAX_SOURCE_BYTES then return nil, "the source is longer than 1 MB" end
    if mode == "b" then return nil, "binary chunks cannot be loaded" end
    charge(LOAD_COST + COMPILED_BYTE_COST * #source)

    local globals = own_globals
    if select("#", ...) > 0 then globals = ... end
    local chunk, problem = compile(source, sub(name or source, 1, MAX_NAME_BYTES), globals)
    if chunk then return chunk end
    return nil, problem
  end
end
load = host.new_load(_G)
