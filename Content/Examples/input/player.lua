fields = { player = 1, speed = 80 }

function update(self, dt)
  local player = self.player
  local speed = input.is_pressed("dash", player) and self.speed * 3 or self.speed
  local step = input.vector("left", "right", "up", "down", player) * speed * dt
  local place = self.Transform2D.position + step
  self.Transform2D.position = vec2(math.clamp(place.x, 10, 310), math.clamp(place.y, 10, 230))

  if input.just_pressed("rebind", player) then
    input.listen_for("dash", player)
  end

  local dash = input.is_listening() and "..." or input.hint("dash", player)
  local lines = {
    "Player " .. player,
    input.hint("up", player) .. ": up",
    dash .. ": dash",
    input.hint("rebind", player) .. ": rebind dash",
  }
  tree.find("Hint" .. player).Label.text = table.concat(lines, "\n")
end
