examples = []
foreach name : ['clock_ticker', 'departures', 'hello', 'point_of_sale', 'poll_loop', 'system_monitor']
  examples += executable(name, name + '.c', dependencies: vfd_dep)
endforeach

# scripts/check-install.sh builds and runs these two. They are named here for the linters.
executable('test_till', 'cmake/test_till.c', dependencies: vfd_dep, build_by_default: false)
glib = dependency('glib-2.0', required: false, include_type: 'system')
if glib.found()
  executable('glib_loop', 'glib/glib_loop.c', dependencies: [vfd_dep, glib], build_by_default: false)
endif
examples += executable('pay_station_example', 'pay_station/pay_station.c', dependencies: vfd_dep)
