local kinds = assets.load("rules.toml").bricks

function build(self, level)
  for row, letters in ipairs(level.rows) do
    for column = 1, #letters do
      local kind = kinds[letters:sub(column, column)]
      if kind then
        local brick = self:spawn("brick.scene.toml", {
          Transform2D = { position = vec2((column - 1) * 24, (row - 1) * 10) },
          Shape2D = { color = kind.color, size = vec2(0, 0) },
          points = kind.points, strength = kind.strength, drops = kind.drops,
        })
        brick:tween():wait((row + column) * 0.015):to("Shape2D.size", vec2(22, 8), 0.15, "out_back")
      end
    end
  end
end
