fields = { speed = 110, jump = 290 }

-- The physics moves the body by its velocity, so a script only has to set that.
function update(self, dt)
  local body = self.CharacterBody2D
  body.velocity.x = input.axis("left", "right") * self.speed
  if body.is_on_floor and input.just_pressed("jump") then
    body.velocity.y = -self.jump
  end
  body.drop_through = input.is_pressed("drop")
end
