-- A scene or the editor can give each of these another value. Saving this file changes the running game.
fields = { speed = 95, jump_speed = 290 }

local GRIP = 900 -- The speed that he gains or loses in a second.
local LOST_BELOW = 260

---@param self Node
function ready(self)
  self.home = self.Transform2D.position:copy()
end

---@param self Node
function update(self, dt)
  local body = self.CharacterBody2D
  local direction = input.axis("left", "right")
  body.velocity.x = math.move_toward(body.velocity.x, direction * self.speed, GRIP * dt)

  if body.is_on_floor and input.just_pressed("jump") then
    body.velocity.y = -self.jump_speed
    audio.play("sounds/jump.sfx.toml")
  elseif body.velocity.y < 0 and input.just_released("jump") then
    body.velocity.y = body.velocity.y / 2 -- A short press makes a short jump.
  end

  local ground_clip = "idle"
  if direction ~= 0 then
    ground_clip = "run"
    self.Sprite2D.flip_h = direction < 0
  end
  self.AnimatedSprite2D.clip = body.is_on_floor and ground_clip or "jump"

  if self.Transform2D.position.y > LOST_BELOW then
    self.Transform2D.position = self.home
    body.velocity = vec2()
    self:reset_interpolation()
  end
end
