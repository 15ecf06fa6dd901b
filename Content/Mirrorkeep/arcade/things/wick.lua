-- The hero. Speeds are in pixels a second, and times in seconds.

local effects = require("arcade.effects")

local FEET = vec2(0, 8)

fields = {
  run_speed = 100,
  ground_grip = 1000,
  air_grip = 700,
  jump_speed = 315,
  rising_gravity = 900,
  falling_gravity = 1150,
  released_gravity = 2300, -- Cuts a jump short once the button is let go.
  max_fall_speed = 300,
  ledge_grace = 0.1, -- A jump still works this long after leaving the ground.
  jump_buffer = 0.12, -- A press this long before landing still counts.
  has_control = false,
  facing = 1,
}

function ready(self)
  self.candle = self:find("Candle")
  self.flame = self:find("Candle/Flame")
  self.hazards = self:find("../../Hazards")
  self.checkpoint = self:get_global_position()
  self.grace_left, self.buffer_left, self.fall_speed = 0, 0, 0
end

local function squash(self, width, height)
  self.candle.Transform2D.scale = vec2(width, height)
end

local function run(self, body, dt)
  local push = self.has_control and input.axis("left", "right") or 0
  local grip = body.is_on_floor and self.ground_grip or self.air_grip
  body.velocity.x = math.move_toward(body.velocity.x, push * self.run_speed, grip * dt)
  if push ~= 0 then
    self.facing = math.sign(push)
  end
end

local function jump(self, body, dt)
  local is_standing = body.is_on_floor and body.velocity.y >= 0
  self.grace_left = is_standing and self.ledge_grace or self.grace_left - dt
  self.buffer_left = input.just_pressed("jump") and self.jump_buffer or self.buffer_left - dt
  if self.grace_left > 0 and self.buffer_left > 0 then
    self:launch(self.jump_speed)
    effects.play("jump")
  end
end

local function fall(self, body, dt)
  local gravity = self.falling_gravity
  if body.velocity.y < 0 then
    local keeps_rising = self.is_thrown or input.is_pressed("jump")
    gravity = keeps_rising and self.rising_gravity or self.released_gravity
  end
  body.velocity.y = math.min(body.velocity.y + gravity * dt, self.max_fall_speed)
end

local function land(self, body)
  if body.is_on_floor and self.fall_speed > 150 then
    squash(self, 1.35, 0.7)
    effects.play("land")
    effects.puff(self:get_global_position() + FEET, "#f7e0b5", 4)
  end
end

local function animate(self, body, dt)
  local clip = math.abs(body.velocity.x) > 5 and "run" or "idle"
  if not body.is_on_floor then
    clip = body.velocity.y < 0 and "jump" or "fall"
  end
  self.candle.AnimatedSprite2D.clip = self.pose or clip
  self.candle.Sprite2D.flip_h = self.facing < 0
  self.candle.Transform2D.scale = self.candle.Transform2D.scale:move_toward(vec2(1, 1), 3 * dt)
  self.flame.Transform2D.rotation = -25 * body.velocity.x / self.run_speed
end

local function is_in_hazard(self)
  local cell = tiles.cell_at(self.hazards, self:get_global_position())
  return tiles.class_at(self.hazards, cell) == "hazard"
end

function update(self, dt)
  local body = self.CharacterBody2D
  land(self, body)
  run(self, body, dt)
  if self.has_control then
    jump(self, body, dt)
  end
  fall(self, body, dt)
  animate(self, body, dt)
  self.fall_speed = body.velocity.y
  if is_in_hazard(self) then
    self:snuff()
  end
end

-- Sends him upwards. If he is thrown, he rises all the way whether or not the button is held.
function launch(self, speed, is_thrown)
  self.CharacterBody2D.velocity.y = -speed
  self.is_thrown = is_thrown
  self.grace_left, self.buffer_left = 0, 0
  squash(self, 0.75, 1.3)
end

local function tumble_and_return(self)
  local body = self.CharacterBody2D
  self.has_control = false
  self.pose = "snuffed"
  self.flame:set_visible(false)
  local layer, mask = body.collision_layer, body.collision_mask
  body.collision_layer, body.collision_mask = 0, 0 -- He falls through the ground.
  self:launch(240, true)
  wait(0.9)

  self:set_global_position(self.checkpoint)
  self:reset_interpolation()
  body.velocity = vec2()
  body.collision_layer, body.collision_mask = layer, mask
  self.flame:set_visible(true)
  self.has_control = true
  self.pose = nil
  effects.puff(self.checkpoint, "#ffd24d", 12)
end

-- Puts him out. He starts again from the last lantern, and keeps his sparks.
function snuff(self)
  if self.has_control then
    effects.play("snuff")
    effects.shake(6)
    effects.puff(self.flame:get_global_position(), "#c3bfdc", 14)
    self:emit("snuffed")
    self:start(tumble_and_return, self)
  end
end
