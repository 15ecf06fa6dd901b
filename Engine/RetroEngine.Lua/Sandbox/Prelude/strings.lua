-- The string and utf8 functions whose work is not already paid for by the memory that they allocate.
local host = ...
local charge, address, toll_text, toll_range = host.charge, host.address, host.toll_text, host.toll_range
local toll_rest, toll_format = host.toll_rest, host.toll_format
local toll_find, toll_match, toll_gmatch, toll_gsub = host.toll_find, host.toll_match, host.toll_gmatch, host.toll_gsub
local tonumber, tostring, type, pack, unpack = tonumber, tostring, type, table.pack, table.unpack

local MAX_REPEATS = 1 << 28

local native = {}
for name, value in pairs(string) do native[name] = value end
local native_utf8 = { len = utf8.len, codepoint = utf8.codepoint, offset = utf8.offset, codes = utf8.codes }

-- The tolls read only strings, while the library also takes numbers.
local function as_text(value)
  return type(value) == "number" and value .. "" or value
end

function string.find(subject, pattern, start, plain)
  subject, pattern = as_text(subject), as_text(pattern)
  toll_find(subject, pattern, start, plain)
  return native.find(subject, pattern, start, plain)
end

function string.match(subject, pattern, start)
  subject, pattern = as_text(subject), as_text(pattern)
  toll_match(subject, pattern, start)
  return native.match(subject, pattern, start)
end

-- The whole search is paid for at once. Calling an iterator that has run out would repeat its last, failed search.
function string.gmatch(subject, pattern, start)
  subject, pattern = as_text(subject), as_text(pattern)
  toll_gmatch(subject, pattern, start)
  local search = native.gmatch(subject, pattern, start)
  local has_more = true
  local function pass_on(...)
    has_more = ... ~= nil
    return ...
  end
  return function()
    if not has_more then return nil end
    has_more = false
    return pass_on(search())
  end
end

function string.gsub(subject, pattern, replacement, most)
  subject, pattern = as_text(subject), as_text(pattern)
  toll_gsub(subject, pattern, replacement, most)
  if type(replacement) == "table" and host.raw_metatable(replacement) then
    local lookup = replacement
    replacement = function(key) return lookup[key] end
  end
  return native.gsub(subject, pattern, replacement, most)
end

function string.rep(piece, count, separator)
  local times = tonumber(count)
  if times and times > 0 then
    -- Repeating nothing takes no memory, and a count too large for any memory is refused before the work starts.
    local is_empty = piece == "" and (separator == nil or separator == "")
    if is_empty or times < MAX_REPEATS then charge(times // 4) end
  end
  return native.rep(piece, count, separator)
end

function string.byte(subject, first, last)
  if last then toll_range(subject, first, last) end
  return native.byte(subject, first, last)
end

function string.pack(...)
  toll_text(...)
  return native.pack(...)
end

function string.packsize(layout)
  toll_text(layout)
  return native.packsize(layout)
end

function string.unpack(layout, data, start)
  toll_text(layout)
  if type(layout) == "string" and native.find(layout, "z", 1, true) then toll_find(data, "\0", start, true) end
  return native.unpack(layout, data, start)
end

-- Rewrites %p and %s so that they show what tostring does, and not a real address.
local function format_objects(layout, ...)
  local values, index = pack(...), 0
  charge(#layout)
  layout = native.gsub(layout, "(%%[-+ #%d.]*)(.?)", function(flags, conversion)
    if conversion == "%" then return nil end
    index = index + 1
    local value, kind = values[index], type(values[index])
    if index > values.n then return nil end
    if conversion == "p" then
      local is_object = kind == "table" or kind == "function" or kind == "thread" or kind == "userdata"
      values[index] = is_object and native.format("0x%08x", address(value)) or "(null)"
      return flags .. "s"
    elseif conversion == "s" then
      values[index] = tostring(value)
    elseif value ~= value and native.find("aAeEfFgG", conversion, 1, true) then
      values[index] = "nan"
      return "%s"
    end
  end)
  return native.format(layout, unpack(values, 1, values.n))
end

function string.format(layout, ...)
  if toll_format(layout, ...) and type(layout) == "string" then return format_objects(layout, ...) end
  return native.format(layout, ...)
end

function utf8.len(subject, first, last, lax)
  toll_rest(subject, first, last)
  return native_utf8.len(subject, first, last, lax)
end

function utf8.codepoint(subject, first, last, lax)
  toll_range(subject, first, last)
  return native_utf8.codepoint(subject, first, last, lax)
end

function utf8.offset(subject, count, start)
  if type(subject) == "string" then charge(#subject // 16) end
  return native_utf8.offset(subject, count, start)
end

local strict_step, lax_step = host.to_closure((utf8.codes(""))), host.to_closure((utf8.codes("", true)))

function utf8.codes(subject, lax)
  local _, checked, start = native_utf8.codes(subject, lax)
  return lax and lax_step or strict_step, checked, start
end
