-- One go at the cabinet, from the title to the prize. The keep listens for "arcade_won" and "arcade_left".

local effects = require("arcade.effects")

local TILE = 16
local LOOK_AHEAD = 24 -- Pixels by which the camera leads Wick.

fields = { stage = "title", sparks = 0, snuffs = 0, seconds = 0 }

local function clock(seconds)
  return string.format("%d:%02d", seconds // 60, math.floor(seconds % 60))
end

local function wait_for_button()
  repeat
    wait()
  until input.just_pressed("jump")
end

local function show_title(self)
  self:find("Screen/Title/Logo"):tween("Transform2D.position.y", 45, 1.2, "in_out_sine")
    :to("Transform2D.position.y", 48, 1.2, "in_out_sine"):loop()
  wait_for_button()
  effects.play("light")
  self:find("Screen/Title"):queue_free()
end

local function play(self)
  self.stage = "playing"
  self:find("Screen/Score"):set_visible(true)
  for _, sign in ipairs(tree.in_group("wick_signs")) do
    sign:set_visible(true)
  end
  wait() -- The press that began the game is not a jump.
  self.wick.has_control = true
  wait_signal(self.lighthouse, "reached")
end

local function celebrate(self)
  self.stage = "won"
  tree.root():emit("arcade_won")
  self:find("Screen/Score"):set_visible(false)
  self:find("Screen/Leave"):set_visible(false)
  audio.stop_music(0.5)
  self.camera.Camera2D = { follow = "../Level/Things/Lighthouse", offset = vec2(-80, -8), smoothing = 3 }
  self.lighthouse:light(self.wick)
  wait_signal(self.lighthouse, "lit")

  local panel = self:find("Screen/Won")
  panel:find("Sparks").Label2D.text = self.sparks .. " / " .. self.all_sparks
  panel:find("Time").Label2D.text = clock(self.seconds)
  panel:find("Snuffs").Label2D.text = tostring(self.snuffs)
  panel:set_visible(true)
  panel:tween("Transform2D.position.y", 104, 0.8, "out_bounce"):await()
  wait_for_button()
end

function ready(self)
  self.wick = self:find("Level/Things/Wick")
  self.lighthouse = self:find("Level/Things/Lighthouse")
  self.camera = self:find("Camera")
  local cells = tiles.bounds(self:find("Level/Ground"))
  self.camera.Camera2D.limits = rect(0, 0, cells.width * TILE, (cells.y + cells.height) * TILE)
  self.all_sparks = tree.count_in_group("wick_sparks")
  self.wick:connect("gathered", self, "count_spark")
  self.wick:connect("snuffed", function() self.snuffs = self.snuffs + 1 end)

  show_title(self)
  play(self)
  celebrate(self)
  tree.root():emit("arcade_left")
end

function update(self, dt)
  if self.stage == "playing" then
    self.seconds = self.seconds + dt
    self:find("Screen/Score/Clock").Label2D.text = clock(self.seconds)
    local view = self.camera.Camera2D
    view.offset.x = math.move_toward(view.offset.x, self.wick.facing * LOOK_AHEAD, 60 * dt)
  end
  if self.stage ~= "won" and input.just_pressed("use") then
    tree.root():emit("arcade_left")
  end
end

function count_spark(self)
  self.sparks = self.sparks + 1
  self:find("Screen/Score/Sparks").Label2D.value = self.sparks
end
