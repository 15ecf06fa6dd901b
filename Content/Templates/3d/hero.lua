-- A scene or the editor can give each of these another value. Saving this file changes the running game.
fields = { speed = 5, jump_speed = 8 }

local TURN_RATE = 15
local LOST_BELOW = -2.5

---@param self Node
function ready(self)
  self.home = self.Transform3D.position:copy()
end

---@param self Node
function update(self, dt)
  local body = self.CharacterBody3D
  local direction = input.vector("left", "right", "forward", "back")
  body.velocity.x = direction.x * self.speed
  body.velocity.z = direction.y * self.speed

  if body.is_on_floor and input.just_pressed("jump") then
    body.velocity.y = self.jump_speed
    audio.play("sounds/jump.sfx.toml")
  end

  if direction:length() > 0 then
    local rotation = self:find("Body").Transform3D.rotation
    local wanted = math.deg(math.atan(-direction.x, -direction.y))
    local turn = (wanted - rotation.y + 180) % 360 - 180 -- The shorter way round.
    rotation.y = rotation.y + turn * TURN_RATE * dt
  end

  if self.Transform3D.position.y < LOST_BELOW then
    self.Transform3D.position = self.home
    body.velocity = vec3()
    self:reset_interpolation()
  end
end
