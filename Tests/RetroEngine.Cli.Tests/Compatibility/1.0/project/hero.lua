fields = { speed = 1 }

function ready(self)
  save.read("slot")
end

function update(self)
  self.CharacterBody3D.velocity.x = input.strength("right") * self.speed
  tree.find("/hud/Score").Label.value = save.get("score", 0)
  if input.just_pressed("keep") then
    save.set("place", self:get_global_position())
    save.write("slot")
  end
end

function score(self)
  audio.play("gem.sfx.toml")
  save.set("score", save.get("score", 0) + game.data("rules.toml").points)
end
