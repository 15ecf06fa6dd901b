-- A pickup. Sparks that are gathered in quick succession climb a scale.

local effects = require("arcade.effects")

local SCALE = { 0, 2, 4, 7, 9, 12 } -- Semitones.
local RUN_SECONDS = 0.8

-- A file's locals are shared by all the nodes that use it.
local note = 1
local last_time = -math.huge

function gather(self, wick)
  note = time.seconds() - last_time < RUN_SECONDS and math.min(note + 1, #SCALE) or 1
  last_time = time.seconds()
  effects.play("spark", math.pow(2, SCALE[note] / 12))
  effects.puff(self:get_global_position(), "#ffd24d", 6)
  wick:emit("gathered")
  self:queue_free()
end
