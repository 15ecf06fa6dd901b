fields = { speed = 4, jump = 7 }

function update(self, dt)
  local body = self.CharacterBody3D
  local move = input.vector("left", "right", "up", "down") * self.speed
  local jumps = body.is_on_floor and input.just_pressed("jump")
  body.velocity = vec3(move.x, jumps and self.jump or body.velocity.y, move.y)
  if self.Transform3D.position.y < -10 then
    self.Transform3D.position = vec3(0, 3, 2)
    body.velocity = vec3(0, 0, 0)
  end
end
