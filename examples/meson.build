examples = []
foreach name : ['clock_ticker', 'departures', 'hello', 'point_of_sale', 'poll_loop', 'system_monitor']
  examples += executable(name, name + '.c', dependencies: vfd_dep)
endforeach
