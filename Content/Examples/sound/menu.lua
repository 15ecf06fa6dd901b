function ready(self)
  self:find("Coin"):connect("pressed", function()
    audio.play("coin.sfx.toml")
  end)

  self:find("Blast"):connect("pressed", function()
    audio.play("blast.sfx.toml", { pitch = 0.8 + 0.4 * math.random() })
  end)

  local is_night = false
  self:find("Fade"):connect("pressed", function()
    is_night = not is_night
    audio.play_music(is_night and "night.sfx.toml" or "day.sfx.toml", 1.5)
  end)
end
